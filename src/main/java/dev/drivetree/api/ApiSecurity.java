package dev.drivetree.api;

import dev.drivetree.workspace.account.AdminToken;
import dev.drivetree.workspace.account.ApiTokens;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;

/** The API takes a token and never a cookie, so another site cannot call it through a signed-in browser. */
@Configuration(proxyBeanMethods = false)
class ApiSecurity {
    @Bean
    @Order(1)
    SecurityFilterChain openApiRoutes(HttpSecurity http) throws Exception {
        return stateless(http)
                .securityMatcher(
                        "/api/docs/**",
                        "/api/openapi*",
                        "/api/openapi/swagger-config",
                        "/api/swagger-ui/**",
                        "/actuator/health")
                .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain tokenRoutes(
            HttpSecurity http, AdminToken adminToken, ApiTokens tokens, SecurityContextHolderStrategy contexts)
            throws Exception {
        return stateless(http)
                .securityMatcher("/api/**", "/actuator/prometheus")
                .addFilterBefore(
                        new BearerTokenFilter(adminToken, tokens, contexts), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .build();
    }

    private static HttpSecurity stateless(HttpSecurity http) throws Exception {
        return http.sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable);
    }
}
