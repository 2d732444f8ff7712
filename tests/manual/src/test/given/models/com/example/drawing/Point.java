package com.example.drawing;

public record Point(int x, int y) {}
