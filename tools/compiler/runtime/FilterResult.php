<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Guards against another plugin's filter callback that forgets to return, or returns the wrong thing.
 *
 * @internal
 */
final class FilterResult {
	/**
	 * The result if it has the type of the unfiltered value. Otherwise that value, and the callback's author is told.
	 *
	 * @template Value
	 * @param Value $unfiltered
	 * @return Value
	 */
	public static function or_unfiltered( string $hook, mixed $result, mixed $unfiltered ): mixed {
		$wanted = get_debug_type( $unfiltered );
		$given  = get_debug_type( $result );
		if ( $given === $wanted ) {
			return $result;
		}

		/* translators: 1 and 2: PHP types, such as "array". */
		$message = __( 'A callback must return %1$s, not %2$s. The value is used unfiltered.', 'plugin-slug' );
		_doing_it_wrong( esc_html( $hook ), esc_html( sprintf( $message, $wanted, $given ) ), 'PluginNamespace 1.1.0' );

		return $unfiltered;
	}
}
