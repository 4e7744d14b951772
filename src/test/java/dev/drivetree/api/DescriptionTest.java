package dev.drivetree.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.ApiClient;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DescriptionTest extends ApiTestBase {
    private ApiClient signedOut;
    private JsonNode description;

    @BeforeEach
    void fetchTheDescription() {
        signedOut = new ApiClient(port, null);
        description = signedOut.get("/api/openapi").ok();
    }

    @Test
    void describesEveryRoutesParametersAndAnswers() {
        assertThat(description.required("paths")).isNotEmpty();
        description
                .required("paths")
                .forEachEntry((path, methods) -> methods.forEach(route -> {
                    assertThat(route.path("summary").asText()).as(path).isNotBlank();
                    assertThat(route.path("parameters")
                                    .valueStream()
                                    .filter(each -> each.path("in").asText().equals("path")))
                            .as(path)
                            .hasSize((int) path.chars().filter(c -> c == '{').count());
                    JsonNode responses = route.required("responses");
                    assertThat(responses.has("default")).as(path).isTrue();
                    assertThat(responses.has("204")
                                    || responses.findValuesAsText("format").contains("binary")
                                    || responses
                                            .findPath("application/json")
                                            .path("schema")
                                            .has("$ref"))
                            .as(path)
                            .isTrue();
                }));
        assertThat(description.findValuesAsText("$ref"))
                .allSatisfy(reference -> assertThat(
                                description.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
    }

    @Test
    void describesEveryFieldOfANode() {
        Stream<String> fields = Stream.of(NodeKind.values())
                .flatMap(kind -> kind.schema().stream())
                .filter(field -> !field.equals(Field.POSITION))
                .map(Field::name)
                .distinct();

        assertThat(description.at("/components/schemas/Node/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Stream.concat(fields, Stream.of("kind", "x", "y", "cells"))
                        .toList());
    }

    @Test
    void describesEveryOp() {
        List<String> described = description
                .at("/components/schemas/Edit/properties/op/enum")
                .valueStream()
                .map(JsonNode::asText)
                .toList();

        assertThat(owner.edit(shop, "{'op': 'teleportation'}").problem(400))
                .endsWith("Use one of: " + String.join(", ", described) + ".");
    }

    @Test
    void itsExamplesWork() {
        String stall = owner.addModel(example("ModelFile"));
        assertThat(owner.get(stall + "/results").ok()).isEqualTo(ApiClient.json(example("Results")));

        accounts.create("grace");
        owner.put(stall + "/members", example("Grant")).expect(204);
        owner.post(stall + "/edits", example("Batch")).ok();
        owner.edit(
                        stall,
                        "{'op': 'addDimension', 'dimension': " + example("Dimension") + "}",
                        "{'op': 'breakDown', 'node': 'Price', 'by': ['Product']}")
                .ok();
        assertThat(owner.get(stall + "/dimensions").ok().required("dimensions"))
                .isEqualTo(ApiClient.json(example("DimensionList")).required("dimensions"));
        owner.post(stall + "/studies", example("Study")).expect(201);
        JsonNode dear = owner.post(stall + "/scenarios", example("Scenario"))
                .expect(201)
                .json();
        owner.put(stall + "/scenarios/" + dear.required("id") + "/audience", example("Audience"))
                .expect(204);
        owner.put(stall + "/versions/1", example("VersionName")).expect(204);
        owner.post(stall + "/comments", example("Remark")).expect(201);
    }

    @Test
    void servesSwaggerUiWithoutATokenOrAnotherSite() {
        String page = signedOut.get("/api/docs").expect(302).header("Location");

        assertThat(signedOut.get(URI.create(page).getPath()).expect(200).text()).contains("swagger-ui");
        assertThat(signedOut
                        .get("/api/swagger-ui/swagger-initializer.js")
                        .expect(200)
                        .text())
                .doesNotContain("https://");
        assertThat(signedOut
                        .get("/api/openapi/swagger-config")
                        .ok()
                        .required("validatorUrl")
                        .asText())
                .isEqualTo("none");
    }

    private String example(String schema) {
        return description
                .requiredAt("/components/schemas/" + schema + "/example")
                .toString();
    }
}
