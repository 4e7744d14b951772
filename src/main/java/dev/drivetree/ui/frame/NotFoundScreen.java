package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.HttpStatusCode;
import jakarta.annotation.security.PermitAll;

@PermitAll
@PageTitle("Not found · Drivetree")
public final class NotFoundScreen extends Div implements HasErrorParameter<NotFoundException> {
    public NotFoundScreen() {
        setClassName("dt-screen");
        add(new TopBar(), new NothingToShow("There is no such page", "Check that the whole address was copied."));
    }

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
        return HttpStatusCode.NOT_FOUND.getCode();
    }
}
