package dev.drivetree.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SubscriptionsTest {
    private final Subscriptions subscriptions = new Subscriptions();
    private final List<String> refreshed = new ArrayList<>();

    @Test
    void aPanelRunsAtOnceAndThenOnceForEachChangeToItsTopics() {
        subscriptions.add(() -> refreshed.add("grid"), Topic.MODEL, Topic.RESULTS);
        subscriptions.add(() -> refreshed.add("history"), Topic.HISTORY);
        assertThat(refreshed).containsExactly("grid", "history");

        assertThat(publish(Topic.MODEL, Topic.RESULTS)).containsExactly("grid");
        assertThat(publish(Topic.HISTORY, Topic.RESULTS)).containsExactly("grid", "history");
        assertThat(publish(Topic.PRESENCE)).isEmpty();
    }

    @Test
    void aPanelThatHasStoppedIsLeftAlone() {
        Runnable stop = subscriptions.add(() -> refreshed.add("dialog"), Topic.RESULTS);
        stop.run();

        assertThat(publish(Topic.RESULTS)).isEmpty();
    }

    @Test
    void aChangeThatAFailureInterruptedIsDeliveredWithTheNext() {
        AtomicBoolean databaseAway = new AtomicBoolean();
        subscriptions.add(() -> refreshed.add("bar"), Topic.HISTORY);
        subscriptions.add(
                () -> {
                    if (databaseAway.getAndSet(false)) {
                        throw new IllegalStateException("away");
                    }
                    refreshed.add("list");
                },
                Topic.HISTORY);
        subscriptions.add(() -> refreshed.add("panel"), Topic.HISTORY);
        databaseAway.set(true);

        assertThatThrownBy(() -> publish(Topic.HISTORY)).hasMessage("away");
        assertThat(publish(Topic.PRESENCE)).containsExactly("list", "panel");
    }

    @Test
    void aChangeThatAPanelMakesWhileItRefreshesReachesThoseBeforeIt() {
        subscriptions.add(() -> refreshed.add("picker"), Topic.MODEL);
        subscriptions.add(() -> subscriptions.publish(Set.of(Topic.MODEL)), Topic.FOCUS);
        subscriptions.add(() -> refreshed.add("address"), Topic.FOCUS);

        assertThat(publish(Topic.FOCUS)).containsExactly("picker", "address");
    }

    private List<String> publish(Topic... changed) {
        refreshed.clear();
        subscriptions.publish(Set.of(changed));
        return refreshed;
    }
}
