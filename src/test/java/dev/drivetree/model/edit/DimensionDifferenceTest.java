package dev.drivetree.model.edit;

import static dev.drivetree.testing.Models.address;
import static dev.drivetree.testing.Models.edited;
import static dev.drivetree.testing.Models.named;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.testing.ShopModel;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DimensionDifferenceTest {
    private final Model model = ShopModel.model();

    @Test
    void aTypedCellIsComparedWithWhatItHadFromItsNode() {
        assertThat(after(
                        new Edit.SetCell(address(model, "Rent{Shop: York}"), OptionalDouble.of(12)),
                        new Edit.SetCell(address(model, "Rent{Shop: Leeds}"), OptionalDouble.empty())))
                .containsExactly(
                        new Difference("[Rent]{Shop: Leeds}", "value", "30", "10"),
                        new Difference("[Rent]{Shop: York}", "value", "10", "12"));
    }

    @Test
    void aCellThatIsResetAndTypedAgainDoesNotDiffer() {
        ResultAddress leeds = address(model, "Rent{Shop: Leeds}");

        assertThat(after(
                        new Edit.SetCell(leeds, OptionalDouble.empty()),
                        new Edit.SetCell(leeds, OptionalDouble.of(30))))
                .isEmpty();
    }

    @Test
    void aNewDimensionIsOneRowThatNamesItsItems() {
        long size = model.nextId();

        assertThat(after(
                        new Edit.Add(Dimension.named("Size")),
                        new Edit.Add(Item.of(size, "Small", ItemSet.NONE)),
                        new Edit.Add(Item.of(size, "Large", ItemSet.NONE))))
                .containsExactly(new Difference("the dimension Size", "added", "", "“Small”, “Large”"));
    }

    @Test
    void itemsAreAddedMovedAndRemovedByName() {
        long shop = model.dimensions().require("Shop").id();
        long leeds = ShopModel.items(model, "{Shop: Leeds}").id(0);

        assertThat(after(new Edit.Add(Item.of(shop, "Hull", ShopModel.items(model, "{Region: North}")))))
                .containsExactly(new Difference("{Shop: Hull}", "added", "", "in {Region: North}"));
        assertThat(after(new Edit.MoveItem(leeds, 1)))
                .containsExactly(
                        new Difference("{Shop: Leeds}", "place in the list", "1", "2"),
                        new Difference("{Shop: York}", "place in the list", "2", "1"));
        assertThat(after(new Edit.Delete(Set.of(leeds))))
                .contains(
                        new Difference("{Shop: Leeds}", "removed", "in {Region: North}", ""),
                        new Difference("[Rent]{Shop: Leeds}", "value", "30", ""));
    }

    @Test
    void aBreakdownNamesItsDimensions() {
        assertThat(after(new Edit.BreakDown(named(model, "Price").id(), List.of("Product", "Shop"), false)))
                .contains(
                        new Difference("[Price]", "broken down by", "Product", "Product, Shop"),
                        new Difference("[Price]{Shop: York}{Product: Cake}", "value", "", "5"));
    }

    private List<Difference> after(Edit... edits) {
        return Difference.between(model, edited(model, edits));
    }
}
