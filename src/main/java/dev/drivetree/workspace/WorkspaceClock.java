package dev.drivetree.workspace;

import java.time.Clock;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The time by which things expire and schedules fall due. Tests put their own in its place. */
@Configuration(proxyBeanMethods = false)
class WorkspaceClock {

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }
}
