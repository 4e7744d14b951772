package dev.drivetree.cli.data;

import dev.drivetree.cli.output.TextTable;
import dev.drivetree.data.read.Obstacle;

/** Words an obstacle for the command line, with the options that remove it. */
final class ObstacleAdvice {
    private ObstacleAdvice() {}

    static String of(String fileName, Obstacle obstacle) {
        String options = switch (obstacle.kind()) {
            case ENCODING -> " Use --encoding, as in --encoding cp1252.";
            case QUOTE, PERIODS -> "";
            case SHAPE -> " Use --separator, --header-row or --misfits skip.";
            case DATE_ORDER ->
                " Use --locale, as in --locale en-GB (day first) or --locale en-US (month first),"
                        + " or --date-order.";
            case MISFIT -> " Use --type COLUMN=TYPE or --misfits empty|flag|skip.";
        };
        return TextTable.printable(fileName + ": " + obstacle.message() + options);
    }
}
