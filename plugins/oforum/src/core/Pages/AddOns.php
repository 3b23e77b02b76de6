<?php

declare( strict_types=1 );

namespace OForum\Pages;

use Closure;
use Throwable;

/**
 * Runs what other plugins have registered. Their mistakes are reported to their authors, and the forum carries on.
 *
 * @internal
 */
final class AddOns {
	private const SINCE = 'OForum 1.1.0';

	/**
	 * Runs a filter whose value is a list of entries, each with a slug, and leaves out those that do not fit.
	 *
	 * @param Closure(): mixed                   $filter Applies the filter to our own entries.
	 * @param list<array<string, mixed>>         $own    They can be removed, but not changed.
	 * @param array<string, string|list<string>> $shape  Each field's type (`text` or `function`), or its choices. A name with `?` is optional.
	 * @param list<string>                       $reserved Slugs that no entry may have.
	 * @return array<string, array<string, mixed>> By slug.
	 */
	public static function entries( string $hook, Closure $filter, array $own, array $shape, array $reserved = array() ): array {
		$listed = $own;
		self::attempt(
			$hook,
			static function () use ( $filter, &$listed ): void {
				$listed = $filter();
			}
		);
		if ( ! is_array( $listed ) ) {
			self::complain( $hook, __( 'A callback did not return the list.', 'oforum' ) );
			$listed = $own;
		}

		$is_own  = static fn( mixed $entry ): bool => in_array( $entry, $own, true );
		$taken   = array( ...$reserved, ...array_column( array_filter( $listed, $is_own ), 'slug' ) );
		$entries = array();
		foreach ( $listed as $entry ) {
			$fault = $is_own( $entry ) ? null : self::fault( $entry, $shape, $taken );
			if ( null === $fault ) {
				$entries[ $entry['slug'] ] = $entry;
				$taken[]                   = $entry['slug'];
			} else {
				self::complain( $hook, $fault );
			}
		}

		return $entries;
	}

	/** What a callback prints, or null if it throws. */
	public static function output( string $hook, callable $render, mixed ...$args ): ?string {
		$print = static function () use ( $hook, $render, $args ): void {
			if ( is_string( $render( ...$args ) ) && ! ob_get_length() ) {
				self::complain( $hook, __( 'A “render” callback must print its HTML, not return it.', 'oforum' ) );
			}
		};

		ob_start();
		$worked = self::attempt( $hook, $print );
		$output = (string) ob_get_clean();

		return $worked ? $output : null;
	}

	/** False if the work throws. */
	public static function attempt( string $hook, Closure $work ): bool {
		global $wp_current_filter;

		$buffers = ob_get_level();
		$hooks   = count( $wp_current_filter );
		try {
			$work();

			return true;
		} catch ( Throwable $thrown ) {
			// The callback may have left buffers of its own open.
			for ( $level = ob_get_level(); $level > $buffers; $level-- ) {
				ob_end_clean();
			}
			// Or else doing_action() would say for the rest of the request that the broken hook is running.
			array_splice( $wp_current_filter, $hooks );

			$place = "{$thrown->getFile()}:{$thrown->getLine()}";
			/* translators: 1: an error message, 2: a file and a line. */
			self::complain( $hook, sprintf( __( 'A callback threw “%1$s” in %2$s.', 'oforum' ), $thrown->getMessage(), $place ) );

			return false;
		}
	}

	public static function complain( string $hook, string $message ): void {
		_doing_it_wrong( esc_html( $hook ), esc_html( $message ), esc_html( self::SINCE ) );
	}

	/**
	 * @param array<string, string|list<string>> $shape
	 * @param list<string>                       $taken
	 */
	private static function fault( mixed $entry, array $shape, array $taken ): ?string {
		$slug = is_array( $entry ) ? $entry['slug'] ?? null : null;
		if ( ! is_string( $slug ) || ! preg_match( '/^[a-z][a-z0-9_-]{0,49}$/D', $slug ) ) {
			return __( 'Each entry must be an array with a slug: a small letter, then up to 49 small letters, digits, dashes or underscores.', 'oforum' );
		}
		if ( in_array( $slug, $taken, true ) ) {
			/* translators: %s: a slug. */
			return sprintf( __( 'The slug “%s” is taken. Choose another.', 'oforum' ), $slug );
		}

		foreach ( $shape as $field => $type ) {
			$name       = rtrim( $field, '?' );
			$is_omitted = $name !== $field && ! isset( $entry[ $name ] );
			$wanted     = $is_omitted ? null : self::unmet( $type, $entry[ $name ] ?? null );
			if ( null !== $wanted ) {
				/* translators: 1: a slug, 2: a field's name, 3: what it must be, such as "callable". */
				return sprintf( __( 'The entry “%1$s” is left out: its “%2$s” must be %3$s.', 'oforum' ), $slug, $name, $wanted );
			}
		}

		return null;
	}

	/**
	 * What the value should have been, or null if it is that.
	 *
	 * @param string|list<string> $type
	 */
	private static function unmet( string|array $type, mixed $value ): ?string {
		if ( is_array( $type ) ) {
			return in_array( $value, $type, true ) ? null : implode( ' | ', $type );
		}
		if ( 'function' === $type ) {
			return is_callable( $value ) ? null : __( 'callable', 'oforum' );
		}

		return is_string( $value ) && '' !== $value ? null : __( 'text', 'oforum' );
	}
}
