package dev.drivetree.cli.server;

import dev.drivetree.cli.CommandException;
import dev.drivetree.model.ModelException;
import dev.drivetree.python.PythonMode;
import dev.drivetree.workspace.PythonSetUp;
import dev.drivetree.workspace.database.JdbcSettings;
import java.net.BindException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;

/** The running Spring application. Closing it stops Tomcat first and the connection pool after. */
final class WebServer implements AutoCloseable {
    private final ConfigurableApplicationContext context;

    private WebServer(ConfigurableApplicationContext context) {
        this.context = context;
    }

    static WebServer start(ListenAddress address, JdbcSettings database, PythonMode python) {
        SpringApplication application = new SpringApplication(DrivetreeApplication.class);
        application.setRegisterShutdownHook(false);
        // By default Spring would also read an application.properties in the caller's folder.
        application.setDefaultProperties(Map.of("spring.config.location", "classpath:/application.properties"));
        application.addInitializers(context -> configure(context, address, database, python));
        try {
            return new WebServer(application.run());
        } catch (RuntimeException e) {
            if (NestedExceptionUtils.getRootCause(e) instanceof BindException portTakenMeanwhile) {
                throw address.unavailable(portTakenMeanwhile);
            }
            if (NestedExceptionUtils.getRootCause(e) instanceof ModelException refused) {
                throw new CommandException(String.valueOf(refused.getMessage()), e);
            }
            throw e;
        }
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    int port() {
        return ((WebServerApplicationContext) context).getWebServer().getPort();
    }

    @Override
    public void close() {
        context.close();
    }

    private static void configure(
            ConfigurableApplicationContext context, ListenAddress address, JdbcSettings database, PythonMode python) {
        Map<String, Object> listening = Map.of(
                "server.address",
                address.address().getHostAddress(),
                "server.port",
                address.port(),
                PythonSetUp.PROPERTY,
                python);
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("serve", listening));
        context.getBeanFactory().registerSingleton("jdbcConnectionDetails", new ConnectionDetails(database));
        if (address.isLoopback()) {
            context.getBeanFactory().registerSingleton("loopbackHostFilter", new LoopbackHostFilter(address.host()));
        }
    }

    /** Given as a bean, because Spring would expand a ${placeholder} in a password given as a property. */
    private record ConnectionDetails(JdbcSettings settings) implements JdbcConnectionDetails {
        @Override
        public String getJdbcUrl() {
            return settings.url();
        }

        @Override
        public @Nullable String getUsername() {
            return settings.user();
        }

        @Override
        public @Nullable String getPassword() {
            return settings.password();
        }
    }
}
