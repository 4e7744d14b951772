package dev.drivetree.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.shared.ui.Transport;
import java.util.Map;

/** The page that every screen lives in. */
@Push(transport = Transport.WEBSOCKET_XHR)
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Drivetree");
        settings.addLink(WidgetAddresses.of("widgets/app.css"), Map.of("rel", "stylesheet"));
        settings.addLink("icon.svg", Map.of("rel", "icon", "type", "image/svg+xml"));
    }
}
