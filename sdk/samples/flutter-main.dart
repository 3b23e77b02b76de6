import 'package:flutter/foundation.dart';
import 'package:flutter/material.dart';

import 'omobile.dart';

final omobile = OMobile(version: '1.0.0');

void main() {
  WidgetsFlutterBinding.ensureInitialized();
  FlutterError.onError = (details) {
    FlutterError.presentError(details);
    omobile.reportCrash(details.exception, details.stack).ignore();
  };
  PlatformDispatcher.instance.onError = (error, stack) {
    omobile.reportCrash(error, stack).ignore();
    return false;
  };
  omobile.registerDevice().ignore();

  runApp(const MaterialApp(home: Scaffold(body: Center(child: Text('Hello')))));
}

Future<bool> hasNewCheckout(String username, String password) async {
  await omobile.login(username, password);
  final config = await omobile.config();
  return config['flags']['new_checkout']?['value'] == true;
}
