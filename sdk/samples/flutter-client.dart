import 'dart:convert';
import 'dart:io' show Platform;

import 'package:flutter_secure_storage/flutter_secure_storage.dart';
import 'package:http/http.dart' as http;
import 'package:uuid/uuid.dart';

class OMobileException implements Exception {
  OMobileException(this.status, this.code, this.message);

  final int status;
  final String code;
  final String message;

  @override
  String toString() => '$code: $message';
}

class OMobile {
  OMobile({required this.version});

  static const _base = 'https://example.com/wp-json/omobile/v1/';
  static const _storage = FlutterSecureStorage();

  final String version;
  final String _platform = Platform.isIOS ? 'ios' : 'android';
  late final Future<String> _installId = _loadInstallId();
  Future<void>? _refreshing;

  Map<String, String> get _app => {'platform': _platform, 'app_version': version};

  Future<Map<String, dynamic>> login(String username, String password) async {
    final reply = await _send('POST', 'auth/login', {'username': username, 'password': password});
    await _keep(reply);
    return reply['user'] as Map<String, dynamic>;
  }

  Future<void> logout() async {
    try {
      await call('POST', 'auth/logout');
    } finally {
      await _storage.delete(key: 'omobile.tokens');
    }
  }

  Future<Map<String, dynamic>> config() =>
      call('GET', 'config', {'platform': _platform, 'version': version});

  /// Pass the token from firebase_messaging's getToken() to get pushes.
  Future<void> registerDevice({String? pushToken}) => call('POST', 'devices/register', {
        ..._app,
        if (pushToken != null) 'push_token': pushToken,
      });

  Future<void> track(String name, [Map<String, Object?> properties = const {}]) =>
      call('POST', 'telemetry/events', {
        ..._app,
        'events': [
          {'id': const Uuid().v4(), 'name': name, 'properties': properties},
        ],
      });

  Future<void> reportCrash(Object error, StackTrace? stack) => call('POST', 'crashes/report', {
        ..._app,
        'message': '$error',
        'stack_trace': stack?.toString(),
      });

  /// Calls a route, and refreshes the tokens once if they are refused.
  Future<Map<String, dynamic>> call(String method, String path,
      [Map<String, Object?> input = const {}]) async {
    final used = await _token('access_token');
    try {
      return await _send(method, path, input, used);
    } on OMobileException catch (error) {
      if (used == null || !error.code.startsWith('omobile_token_')) rethrow;
      // Parallel calls share one refresh.
      await (_refreshing ??= _refresh(used).whenComplete(() {
        _refreshing = null;
      }));
      return _send(method, path, input, await _token('access_token'));
    }
  }

  Future<void> _refresh(String stale) async {
    if (await _token('access_token') != stale) return;
    // Stored before asking: if the reply is lost, the same id gets it again.
    final request = {
      'refresh_token': await _token('refresh_token'),
      'request_id': await _token('request_id') ?? const Uuid().v4(),
    };
    await _keep({'access_token': stale, ...request});
    try {
      await _keep(await _send('POST', 'auth/refresh', request));
    } on OMobileException catch (error) {
      if (error.status != 401) rethrow;
      await _storage.delete(key: 'omobile.tokens');
    }
  }

  Future<Map<String, dynamic>> _send(String method, String path, Map<String, Object?> input,
      [String? token]) async {
    var url = Uri.parse('$_base$path');
    if (method == 'GET') {
      url = url.replace(queryParameters: {
        ...url.queryParameters,
        for (final field in input.entries) field.key: '${field.value}',
      });
    }
    final request = http.Request(method, url)
      ..headers.addAll({
        'X-Om-Install-Id': await _installId,
        'Content-Type': 'application/json',
        if (token != null) 'Authorization': 'Bearer $token',
        // Some hosts strip Authorization.
        if (token != null) 'X-Om-Authorization': 'Bearer $token',
      });
    if (method != 'GET') request.body = jsonEncode(input);

    final response =
        await request.send().then(http.Response.fromStream).timeout(const Duration(seconds: 15));
    final body = response.bodyBytes.isEmpty ? null : jsonDecode(utf8.decode(response.bodyBytes));
    if (response.statusCode >= 400) {
      throw OMobileException(response.statusCode, '${body?['code']}', '${body?['message']}');
    }
    return body is Map<String, dynamic> ? body : {'items': body};
  }

  Future<String?> _token(String name) async {
    final tokens = await _storage.read(key: 'omobile.tokens');
    return tokens == null ? null : jsonDecode(tokens)[name] as String?;
  }

  Future<void> _keep(Map<String, dynamic> tokens) =>
      _storage.write(key: 'omobile.tokens', value: jsonEncode(tokens));

  Future<String> _loadInstallId() async {
    final id = await _storage.read(key: 'omobile.install') ?? const Uuid().v4();
    await _storage.write(key: 'omobile.install', value: id);
    return id;
  }
}
