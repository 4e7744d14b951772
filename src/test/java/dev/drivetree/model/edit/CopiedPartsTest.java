package dev.drivetree.model.edit;

import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Model;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.ShopModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class CopiedPartsTest {
    private final Model source = ShopModel.model();
    private final CopiedParts rent = new CopiedParts(List.of(named(source, "Rent")), source.dimensions());

    @Test
    void aMissingDimensionComesWithItsItemsAndItsParents() {
        Evaluation pasted = Evaluation.of(paste(rent, Models.model(1)));

        assertThat(numbers(pasted, "Rent{Region: North}")).containsExactly(40);
        assertThat(numbers(pasted, "Rent")).containsExactly(50);
        assertThat(pasted.model().dimensions().find("Product")).isEmpty();
    }

    @Test
    void cellsLandByTheirItemsNames() {
        Model other = Models.quoted(
                "{'format': 1, 'dimensions': [{'name': 'Shop', 'items': ['Hull', 'Ely', 'Bath', 'York', 'Leeds']}], 'nodes': []}");
        Evaluation pasted = Evaluation.of(paste(rent, other));

        assertThat(numbers(pasted, "Rent{Shop: Leeds}")).containsOnly(30);
        assertThat(numbers(pasted, "Rent")).containsOnly(70);
        assertThat(rent.cellsLeftOut(other.dimensions())).isZero();
    }

    @Test
    void aCellWhoseItemIsNotThereIsCounted() {
        Model other = Models.quoted("{'format': 1, 'dimensions': [{'name': 'Shop', 'items': ['Hull']}], 'nodes': []}");

        assertThat(named(paste(rent, other), "Rent").typedCells().all()).isEmpty();
        assertThat(rent.cellsLeftOut(other.dimensions())).isOne();
    }

    @Test
    void inItsOwnModelACopyFollowsRenames() {
        Model renamed = edited(
                source,
                new Edit.SetField<>(source.dimensions().require("Shop").id(), Field.NAME, "Site"),
                new Edit.SetField<>(ShopModel.items(source, "{Shop: Leeds}").id(0), Field.NAME, "Otley"));

        assertThat(numbers(
                        Evaluation.of(paste(rent.followingRenames(renamed.dimensions()), renamed)),
                        "Rent 2{Site: Otley}"))
                .containsOnly(30);
    }

    private static Model paste(CopiedParts copied, Model into) {
        return edited(
                into,
                copied.paste(into, model -> model.firstPage().id(), Position.ORIGIN)
                        .toArray(Edit[]::new));
    }
}
