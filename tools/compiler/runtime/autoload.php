<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

defined( 'ABSPATH' ) || exit;

spl_autoload_register(
	static function ( string $name ): void {
		if ( str_starts_with( $name, 'PluginNamespace\\' ) ) {
			$path = strtr( substr( $name, strlen( 'PluginNamespace\\' ) ), '\\', '/' );
			$path = ( str_starts_with( $path, 'Runtime/' ) ? 'generated/' : 'src/' ) . $path;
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
