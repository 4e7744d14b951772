package dev.drivetree.api;

import dev.drivetree.api.http.Problems;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.AdminToken;
import dev.drivetree.workspace.account.ApiTokens;
import dev.drivetree.workspace.account.Caller;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a request through as its token's owner, or answers with a problem document. */
final class BearerTokenFilter extends OncePerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S.*)", Pattern.CASE_INSENSITIVE);

    private final AdminToken adminToken;
    private final ApiTokens tokens;
    private final SecurityContextHolderStrategy contexts;

    BearerTokenFilter(AdminToken adminToken, ApiTokens tokens, SecurityContextHolderStrategy contexts) {
        this.adminToken = adminToken;
        this.tokens = tokens;
        this.contexts = contexts;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Matcher header = BEARER.matcher(Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        if (!header.matches()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            refuse(
                    response,
                    HttpStatus.UNAUTHORIZED,
                    "Send an API token as 'Authorization: Bearer TOKEN'. You can make one under Your account.");
            return;
        }
        String secret = header.group(1);
        Optional<Account> owner;
        try {
            owner = adminToken.authenticate(secret).or(() -> tokens.authenticate(secret));
        } catch (WorkspaceException unavailable) {
            refuse(response, HttpStatus.SERVICE_UNAVAILABLE, String.valueOf(unavailable.getMessage()));
            return;
        }
        if (owner.isEmpty()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
            refuse(
                    response,
                    HttpStatus.UNAUTHORIZED,
                    "That API token is unknown or revoked, or its account is deactivated.");
            return;
        }
        Caller caller = new Caller(owner.get().id(), null);
        contexts.setContext(new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(caller, "", List.of())));
        chain.doFilter(request, response);
    }

    /** The second half of an asynchronous response runs on a thread that does not know the caller yet. */
    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    private static void refuse(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        Problems.send(Problems.of(status.value(), detail), response);
    }
}
