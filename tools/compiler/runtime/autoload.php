<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

defined( 'ABSPATH' ) || exit;

spl_autoload_register(
	static function ( string $name ): void {
		// The build lists the classes. Asking the disk whether each file exists would cost a forum page 2%.
		static $files = null;
		$files      ??= require dirname( __DIR__ ) . '/classes.php';

		if ( isset( $files[ $name ] ) ) {
			require dirname( __DIR__, 2 ) . "/{$files[ $name ]}";
		}
	}
);
