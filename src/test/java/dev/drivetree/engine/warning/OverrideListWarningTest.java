package dev.drivetree.engine.warning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.Model;
import dev.drivetree.testing.Models;
import org.junit.jupiter.api.Test;

class OverrideListWarningTest {
    @Test
    void aListWithGapsIsWarnedOfOnlyWhereItReplacesAFormula() {
        Model model = Models.quoted("""
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 2},
         'nodes': [{'name': 'Price', 'kind': 'series', 'values': [4]}, {'name': 'Sales', 'kind': 'formula', 'formula': '[Price]'}],
         'scenarios': [{'name': 'Short', 'overrides': {'Sales': [5]}}, {'name': 'Fine', 'overrides': {'Price': [5], 'Sales': [5, 0]}}]}""");

        assertThat(Warnings.of(Models.scenario(model, "Short")))
                .singleElement()
                .asString()
                .contains("no number for Feb 2027");
        assertThat(Warnings.of(Models.scenario(model, "Fine"))).isEmpty();
    }
}
