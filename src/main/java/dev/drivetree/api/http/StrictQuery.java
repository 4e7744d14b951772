package dev.drivetree.api.http;

import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a query parameter that would otherwise be ignored, so that ?scenaro=Dear never answers with Baseline. */
final class StrictQuery implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        // curl calls every body a form. Once the stream is taken, Tomcat no longer reads parameters out of it.
        request.getInputStream();
        if (handler instanceof HandlerMethod route && request.getQueryString() != null) {
            check(request.getQueryString(), parameterTypes(route));
        }
        return true;
    }

    private static void check(String query, Map<String, Class<?>> known) {
        Set<String> given = new HashSet<>();
        for (String pair : query.split("&", -1)) {
            if (pair.isEmpty()) {
                continue;
            }
            String name = decoded(pair).split("=", 2)[0];
            Class<?> type = known.get(name);
            if (type == null) {
                throw Json.unknown("query parameter", name, known.keySet());
            }
            if (!given.add(name) && type != List.class) {
                throw new ModelException("The parameter \"" + name + "\" can be given only once.");
            }
        }
    }

    private static Map<String, Class<?>> parameterTypes(HandlerMethod route) {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        Stream.of(route.getMethod().getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                .forEach(parameter -> types.put(parameter.getName(), parameter.getType()));
        return types;
    }

    private static String decoded(String pair) {
        try {
            return URLDecoder.decode(pair, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new ModelException("\"" + Json.shortened(pair) + "\" is not percent-encoded. Write % as %25.");
        }
    }
}
