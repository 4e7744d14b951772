package dev.drivetree.api.docs;

import dev.drivetree.workspace.editing.ModelSession;
import io.swagger.v3.core.util.Yaml;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.UUIDSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;

/** The OpenAPI description. Routes and answers come from the controllers, and the rest from api/schemas.yaml. */
@Configuration(proxyBeanMethods = false)
public class ApiDescription {
    public static final String REVISION_HEADER = "Drivetree-Revision";

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(ModelSession.class);
    }

    /** Not an OpenAPI bean, which springdoc copies in a way that fails on additionalProperties. */
    @Bean
    OpenApiCustomizer handWrittenParts() {
        return description -> {
            OpenAPI written = readSchemas();
            description.getComponents().getSchemas().forEach(written.getComponents()::addSchemas);
            description
                    .info(written.getInfo())
                    .servers(written.getServers())
                    .security(written.getSecurity())
                    .tags(written.getTags())
                    .components(written.getComponents());
        };
    }

    @Bean
    OperationCustomizer whatSignaturesCannotSay() {
        return (operation, route) -> {
            Shapes shapes = route.getMethodAnnotation(Shapes.class);
            if (shapes != null) {
                addShapes(operation, shapes);
            }
            if (List.of(route.getMethod().getParameterTypes()).contains(ModelSession.class)) {
                addModelId(operation);
            }
            operation.getResponses().addApiResponse("default", new ApiResponse().$ref("Problem"));
            return operation;
        };
    }

    private static OpenAPI readSchemas() {
        try (InputStream yaml = new ClassPathResource("api/schemas.yaml").getInputStream()) {
            return Yaml.mapper().readValue(yaml, OpenAPI.class);
        } catch (IOException unreadableJar) {
            throw new UncheckedIOException(unreadableJar);
        }
    }

    private static void addShapes(Operation operation, Shapes shapes) {
        ApiResponse success = operation.getResponses().values().iterator().next();
        if (!shapes.takes().isEmpty()) {
            operation.requestBody(new RequestBody().required(true).content(json(shapes.takes())));
        }
        if (!shapes.gives().isEmpty()) {
            success.content(json(shapes.gives()));
        }
        if (shapes.takesFile()) {
            operation.requestBody(new RequestBody().required(true).content(file("application/octet-stream")));
        }
        if (!shapes.givesFile().isEmpty()) {
            success.content(file(shapes.givesFile()));
        }
        if (shapes.revisionHeader()) {
            success.addHeaderObject(
                    REVISION_HEADER,
                    new Header().description("The revision that this is of").schema(new IntegerSchema()));
        }
    }

    private static void addModelId(Operation operation) {
        operation.addParametersItem(new PathParameter().name("id").schema(new UUIDSchema()));
        Collections.rotate(operation.getParameters(), 1);
    }

    private static Content file(String mediaType) {
        return new Content().addMediaType(mediaType, new MediaType().schema(new BinarySchema()));
    }

    private static Content json(String schema) {
        return new Content().addMediaType("application/json", new MediaType().schema(new Schema<>().$ref(schema)));
    }
}
