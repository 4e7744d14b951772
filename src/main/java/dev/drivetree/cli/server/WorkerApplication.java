package dev.drivetree.cli.server;

import com.vaadin.flow.spring.SpringBootAutoConfiguration;
import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.workspace.account.SetUp;
import dev.drivetree.workspace.database.ExternalDatabase;
import dev.drivetree.workspace.database.JdbcSettings;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;

/** The workspace without its doors. It is no component, so that the server's own scan passes it by. */
@EnableAutoConfiguration(exclude = SpringBootAutoConfiguration.class)
@AutoConfigurationPackage(basePackages = "dev.drivetree.workspace")
@ComponentScan(
        basePackages = "dev.drivetree.workspace",
        excludeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = SetUp.class))
public final class WorkerApplication {
    WorkerApplication() {}

    /** Returns once it is taking chunks. It stops with the process. */
    public static void start(ComputeSettings computing, @Nullable Path healthFile) {
        JdbcSettings database = ExternalDatabase.namedBy(System.getenv())
                .orElseThrow(() -> new CommandException(
                        "A worker needs the server's PostgreSQL. Set DRIVETREE_DATABASE_URL, for both."));
        SpringApplication application = new SpringApplication(WorkerApplication.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        // Only what the queue needs is made.
        application.setLazyInitialization(true);
        ConfigurableApplicationContext context = SpringStart.run(application, database, computing.properties());
        context.registerShutdownHook();
        if (healthFile != null) {
            HealthFile.keep(healthFile, context.getBean(DataSource.class));
        }
    }
}
