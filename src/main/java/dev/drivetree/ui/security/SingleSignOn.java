package dev.drivetree.ui.security;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.Variables;
import dev.drivetree.workspace.account.Caller;
import dev.drivetree.workspace.account.Identities;
import dev.drivetree.workspace.account.Identity;
import dev.drivetree.workspace.account.Invitations;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Sends a browser to the OpenID Connect provider, and acts on the identity that it comes back with. */
@Component
public class SingleSignOn {
    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);
    private static final String START = "/sign-in/start";
    private static final String PURPOSE_ATTRIBUTE = Purpose.class.getName();
    private static final String REFUSAL = SingleSignOn.class.getName() + ".refusal";

    private final Optional<OidcProvider> provider;
    private final Identities identities;
    private final SignInCookie cookie;

    /** Why the browser went to the provider, and the screen to go back to if that fails. */
    private sealed interface Purpose extends Serializable {
        String screen();
    }

    private record SignIn(ReturnAddress next) implements Purpose {
        @Override
        public String screen() {
            return next.via(ReturnAddress.SIGN_IN);
        }
    }

    private record Join(String invitation) implements Purpose {
        @Override
        public String screen() {
            return "/" + Invitations.ROUTE + "/" + invitation;
        }
    }

    private record Connect(Caller caller, String screen) implements Purpose {}

    SingleSignOn(Variables variables, Identities identities, SignInCookie cookie) {
        this.provider = OidcProvider.namedBy(variables);
        this.identities = identities;
        this.cookie = cookie;
    }

    public Optional<OidcProvider> provider() {
        return provider;
    }

    public void signIn(ReturnAddress next) {
        goToProvider(new SignIn(next));
    }

    public void join(String invitation) {
        goToProvider(new Join(invitation));
    }

    public void connect(Caller caller, ReturnAddress screen) {
        goToProvider(new Connect(caller, screen.path()));
    }

    /** Why the last visit to the provider came to nothing. It is told once. */
    public Optional<String> takeRefusal() {
        WrappedSession session = VaadinSession.getCurrent().getSession();
        Optional<String> refusal = Optional.ofNullable((String) session.getAttribute(REFUSAL));
        session.removeAttribute(REFUSAL);
        return refusal;
    }

    void addTo(HttpSecurity http) throws Exception {
        if (provider.isEmpty()) {
            return;
        }
        http.oauth2Login(login -> login.clientRegistrationRepository(provider.get())
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .loginPage("/" + ReturnAddress.SIGN_IN)
                .authorizationEndpoint(endpoint -> endpoint.baseUri(START))
                .loginProcessingUrl(OidcProvider.CALLBACK)
                .successHandler(this::arrive)
                .failureHandler(SingleSignOn::fail)
                .withObjectPostProcessor(new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                    @Override
                    public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
                        filter.setAuthenticationFailureHandler(SingleSignOn::fail);
                        return filter;
                    }
                }));
    }

    private static void goToProvider(Purpose purpose) {
        VaadinSession.getCurrent().getSession().setAttribute(PURPOSE_ATTRIBUTE, purpose);
        UI.getCurrent().getPage().setLocation(START + "/" + OidcProvider.ID);
    }

    private void arrive(HttpServletRequest request, HttpServletResponse response, Authentication vouched)
            throws IOException {
        Purpose purpose = takePurpose(request);
        if (!(vouched.getPrincipal() instanceof OidcUser user)) {
            refuse(purpose, "The provider did not say who you are.", request, response);
            return;
        }
        Identity identity = new Identity(
                provider.orElseThrow().issuer(),
                user.getSubject(),
                Objects.requireNonNullElse(user.getPreferredUsername(), ""),
                Objects.requireNonNullElse(user.getFullName(), ""));
        try {
            if (purpose instanceof Connect connect) {
                identities.connect(connect.caller(), identity);
                response.sendRedirect(connect.screen());
            } else if (purpose instanceof Join join) {
                cookie.replace(identities.join(join.invitation(), identity), request, response);
                response.sendRedirect(ReturnAddress.HOME.path());
            } else if (purpose instanceof SignIn signIn) {
                cookie.replace(identities.signIn(identity), request, response);
                response.sendRedirect(signIn.next().path());
            }
        } catch (ModelException refused) {
            refuse(purpose, String.valueOf(refused.getMessage()), request, response);
        }
    }

    private static void fail(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        // Parts of the message come from the address, where a line break could forge a line of the log.
        LOG.warn(
                "Single sign-on failed: {}",
                String.valueOf(failure.getMessage()).replaceAll("\\p{Cntrl}", " "));
        refuse(
                takePurpose(request),
                "Single sign-on did not finish. Try again; the server's log has the details.",
                request,
                response);
    }

    private static void refuse(Purpose purpose, String reason, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        request.getSession().setAttribute(REFUSAL, reason);
        response.sendRedirect(purpose.screen());
    }

    private static Purpose takePurpose(HttpServletRequest request) {
        Object stored = WebUtils.getSessionAttribute(request, PURPOSE_ATTRIBUTE);
        WebUtils.setSessionAttribute(request, PURPOSE_ATTRIBUTE, null);
        return stored instanceof Purpose purpose ? purpose : new SignIn(ReturnAddress.HOME);
    }
}
