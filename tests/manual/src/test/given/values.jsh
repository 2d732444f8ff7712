ObservableApp app;
