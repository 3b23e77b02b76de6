<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

defined( 'ABSPATH' ) || exit;

spl_autoload_register(
	static function ( string $name ): void {
		// A feature's namespace does not say which layer it is in, so the build lists them.
		static $folders = null;
		$folders      ??= require dirname( __DIR__ ) . '/namespaces.php';

		if ( str_starts_with( $name, 'PluginNamespace\\' ) ) {
			$path = strtr( substr( $name, strlen( 'PluginNamespace\\' ) ), '\\', '/' );
			$path = ( $folders[ strstr( $path, '/', true ) ] ?? 'generated' ) . "/{$path}";
		} elseif ( str_starts_with( $name, 'PluginClassPrefix_' ) ) {
			$path = "api/{$name}";
		} else {
			return;
		}

		$file = dirname( __DIR__, 2 ) . "/{$path}.php";
		if ( is_file( $file ) ) {
			require $file;
		}
	}
);
