<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Copies;

/**
 * Where this site is, in a form that is the same in every request, in WP-Cron and in WP-CLI.
 *
 * @internal
 */
final class SiteAddress {
	private const HOST_HEADERS = array( 'HTTP_HOST', 'SERVER_NAME', 'HTTP_X_FORWARDED_HOST' );

	/** Not home_url() or get_option(): multilingual plugins filter both for each request. */
	public static function current(): string {
		$stored   = self::normalise( (string) ( wp_load_alloptions()['home'] ?? get_option( 'home' ) ) );
		$constant = self::constant();
		if ( null === $constant || self::normalise( $constant ) === $stored ) {
			return $stored;
		}

		return self::follows_request() ? $stored : self::normalise( $constant );
	}

	/** Stands for the database, which tells a copy from an alias when any host name is the site's own. */
	public static function database(): string {
		global $wpdb;

		return md5( ( defined( 'DB_NAME' ) ? constant( 'DB_NAME' ) : '' ) . " {$wpdb->prefix}" );
	}

	/** Whether wp-config.php builds WP_HOME from the request's host, as many server images do. */
	public static function follows_request(): bool {
		$home = self::constant();
		if ( null === $home || ! self::has_request_host( $home ) ) {
			return false;
		}

		// A fixed WP_HOME has the request's host too. Only the code that defines it can tell the two apart.
		$reads_host = '/' . implode( '|', self::HOST_HEADERS ) . '/';
		$is_literal = '/WP_HOME[\'"]\s*,\s*[\'"]' . preg_quote( $home, '/' ) . '[\'"]\s*\)/';
		foreach ( self::configuration() as $code ) {
			if ( str_contains( $code, 'WP_HOME' ) && preg_match( $reads_host, $code ) && ! preg_match( $is_literal, $code ) ) {
				return true;
			}
		}

		return false;
	}

	/** The scheme, `www.`, a default port, letter case and a trailing slash make no other site. */
	private static function normalise( string $url ): string {
		$address = (string) preg_replace( '#^(https?:)?//(www\.)?#', '', strtolower( trim( $url ) ) );
		// wp-env installs a site under the one name, and serves it under the other.
		$address = (string) preg_replace( '#^127\.0\.0\.1(?=[:/]|$)#', 'localhost', $address );

		return rtrim( (string) preg_replace( '#^([^/]*):(80|443)(?=/|$)#', '$1', $address ), '/' );
	}

	/** A network ignores WP_HOME. */
	private static function constant(): ?string {
		return defined( 'WP_HOME' ) && ! is_multisite() ? (string) constant( 'WP_HOME' ) : null;
	}

	/** On the command line there may be no host to build it from. */
	private static function has_request_host( string $url ): bool {
		$host_of = static fn( string $address ): string => (string) preg_replace( '#(:\d+)?(/.*)?$#', '', self::normalise( $address ) );
		$hosts   = array( '' );
		foreach ( self::HOST_HEADERS as $header ) {
			$hosts[] = $host_of( '//' . sanitize_text_field( wp_unslash( $_SERVER[ $header ] ?? '' ) ) );
		}

		return in_array( $host_of( $url ), $hosts, true );
	}

	/** @return list<string> The code of wp-config.php, and of the configuration that it pulls in. */
	private static function configuration(): array {
		// WP-CLI evaluates wp-config.php, so there it is not among the included files.
		$files = array( is_file( ABSPATH . 'wp-config.php' ) ? ABSPATH . 'wp-config.php' : dirname( ABSPATH ) . '/wp-config.php' );
		foreach ( get_included_files() as $file ) {
			if ( 'wp-settings.php' === basename( $file ) ) {
				break;
			}
			if ( str_contains( $file, 'config' ) ) {
				$files[] = $file;
			}
		}

		// The official Docker image evaluates this variable.
		$code = array( (string) getenv( 'WORDPRESS_CONFIG_EXTRA' ) );
		foreach ( array_filter( array_unique( $files ), 'is_readable' ) as $file ) {
			// phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- It is a local file.
			$code[] = (string) file_get_contents( $file );
		}

		return $code;
	}
}
