<?xml version="1.0" encoding="UTF-8"?>
<!-- Not logback-spring.xml: the database starts, and logs, before Spring does. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>

  <!-- What Python prints, as it is. Only the nocapture option turns it on. -->
  <appender name="bare" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%msg%n</pattern>
    </encoder>
  </appender>
  <logger name="python.prints" level="OFF" additivity="false">
    <appender-ref ref="bare"/>
  </logger>

  <!-- These report a failed start at length; the command line says it in one sentence. -->
  <logger name="io.zonky" level="OFF"/>
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.boot.web.servlet.context" level="ERROR"/>

  <!-- Nobody could set the server up without the code that this prints. -->
  <logger name="dev.drivetree.workspace.account.SetUp" level="WARN"/>

  <!-- These report it as an error whenever a tab closes, or is signed out, in the middle of a push. -->
  <logger name="org.atmosphere" level="${DRIVETREE_LOG_LEVEL:-OFF}"/>
  <logger name="com.vaadin.flow.server.communication.PushAtmosphereHandler" level="${DRIVETREE_LOG_LEVEL:-OFF}"/>

  <!-- It warns of a wrong key at every sign-in, when the page before says farewell to a session that is gone. -->
  <logger name="com.vaadin.flow.server.communication.UidlRequestHandler" level="${DRIVETREE_LOG_LEVEL:-ERROR}"/>

  <!-- It reports every poll with a stack trace while the database is away. -->
  <logger name="com.github.kagkarlsson" level="${DRIVETREE_LOG_LEVEL:-OFF}"/>

  <root level="${DRIVETREE_LOG_LEVEL:-WARN}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
