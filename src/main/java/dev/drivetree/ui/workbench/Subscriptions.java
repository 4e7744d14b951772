package dev.drivetree.ui.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One tab's panels, each with the topics for which it is refreshed. */
final class Subscriptions {
    private final List<Subscription> all = new ArrayList<>();

    private static final class Subscription {
        private final Runnable refresh;
        private final Set<Topic> topics;
        private boolean stale;

        Subscription(Runnable refresh, Set<Topic> topics) {
            this.refresh = refresh;
            this.topics = topics;
        }

        void refreshIfStale() {
            if (stale) {
                stale = false;
                try {
                    refresh.run();
                } catch (RuntimeException failure) {
                    stale = true;
                    throw failure;
                }
            }
        }
    }

    /** Runs now, and after each change to one of the topics. Returns what stops that. */
    Runnable add(Runnable refresh, Topic topic, Topic... others) {
        Subscription subscription = new Subscription(refresh, EnumSet.of(topic, others));
        all.add(subscription);
        refresh.run();
        return () -> all.remove(subscription);
    }

    /** In the order of subscribing. If a panel throws, it and those after it are refreshed by the next call. */
    void publish(Set<Topic> changed) {
        all.forEach(subscription -> subscription.stale |= !Collections.disjoint(subscription.topics, changed));
        List.copyOf(all).forEach(Subscription::refreshIfStale);
    }

    void clear() {
        all.clear();
    }
}
