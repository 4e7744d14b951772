package dev.drivetree.cli.server;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.database.JdbcSettings;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;

/** Starts Spring with nothing but what the command line and the environment gave. */
final class SpringStart {
    private SpringStart() {}

    static ConfigurableApplicationContext run(
            SpringApplication application, JdbcSettings database, Map<String, Object> properties) {
        application.setRegisterShutdownHook(false);
        // By default Spring would also read an application.properties in the caller's folder.
        application.setDefaultProperties(Map.of("spring.config.location", "classpath:/application.properties"));
        application.addInitializers(context -> {
            context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("command", properties));
            context.getBeanFactory().registerSingleton("jdbcConnectionDetails", new ConnectionDetails(database));
        });
        try {
            return application.run();
        } catch (RuntimeException e) {
            if (NestedExceptionUtils.getRootCause(e) instanceof ModelException refused) {
                throw new CommandException(String.valueOf(refused.getMessage()), e);
            }
            throw e;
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
