package dev.drivetree.workspace;

import dev.drivetree.python.PythonRuntime;
import dev.drivetree.workspace.editing.OpenModels;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Drivetree's own gauges, beside those of the JVM, the pool and HTTP. None holds anyone's text. */
@Component
record Metrics(OpenModels models, PythonRuntime python, JdbcClient jdbc) implements MeterBinder {
    @Override
    public void bindTo(MeterRegistry registry) {
        gauge(registry, "drivetree.models.open", "Models in this server's memory", models::inMemory);
        gauge(registry, "drivetree.tabs.open", "Tabs on this server that follow a model", models::followers);
        gauge(registry, "drivetree.python.workers", "Python processes of this server", python::workers);
        gauge(
                registry,
                "drivetree.runs.chunks",
                "Unfinished chunks of runs, on all machines",
                () -> jdbc.sql("select count(*) from run_task")
                        .query(Long.class)
                        .single());
    }

    private static void gauge(MeterRegistry registry, String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(registry);
    }
}
