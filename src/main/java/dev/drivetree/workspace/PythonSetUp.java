package dev.drivetree.workspace;

import dev.drivetree.python.PythonMode;
import dev.drivetree.python.PythonRuntime;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
public class PythonSetUp {
    public static final String PROPERTY = "drivetree.python-mode";

    @Bean
    PythonRuntime python(Environment environment) {
        return new PythonRuntime(environment.getProperty(PROPERTY, PythonMode.class, PythonMode.AUTO));
    }
}
