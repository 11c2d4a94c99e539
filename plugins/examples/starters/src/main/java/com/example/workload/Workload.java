package com.example.workload;

import java.util.List;

/** An instance. The model knows each task by its index in the list. */
record Workload(List<Task> tasks) {
  record Task(String name, int hours) {}
}
