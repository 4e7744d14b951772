package dev.drivetree.cli.server;

import dev.drivetree.workspace.database.JdbcSettings;
import java.net.BindException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** The running Spring application. Closing it stops Tomcat first and the connection pool after. */
final class WebServer implements AutoCloseable {
    private final ConfigurableApplicationContext context;

    private WebServer(ConfigurableApplicationContext context) {
        this.context = context;
    }

    static WebServer start(ListenAddress address, JdbcSettings database, Map<String, Object> options) {
        SpringApplication application = new SpringApplication(DrivetreeApplication.class);
        if (address.isLoopback()) {
            application.addInitializers(context -> context.getBeanFactory()
                    .registerSingleton("loopbackHostFilter", new LoopbackHostFilter(address.host())));
        }
        Map<String, Object> properties = new HashMap<>(options);
        properties.put("server.address", address.address().getHostAddress());
        properties.put("server.port", address.port());
        try {
            return new WebServer(SpringStart.run(application, database, properties));
        } catch (RuntimeException e) {
            if (NestedExceptionUtils.getRootCause(e) instanceof BindException portTakenMeanwhile) {
                throw address.unavailable(portTakenMeanwhile);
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
}
