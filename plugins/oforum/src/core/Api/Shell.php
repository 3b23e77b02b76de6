<?php

declare( strict_types=1 );

namespace OForum\Api;

use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Runtime\Manifest;
use OForum\Runtime\Services;
use WP_CLI;
use WP_Error;

/**
 * What the commands share: reading flags, printing, and ending with an error.
 *
 * @internal
 */
final class Shell {
	public static function attempt( callable $work ): mixed {
		$result = Call::attempt( $work );
		if ( $result instanceof WP_Error ) {
			WP_CLI::error( $result->get_error_message() );
		}

		return $result;
	}

	/**
	 * Flags, checked as a route's input.
	 *
	 * @param array<string, mixed> $flags
	 */
	public static function input( string $route, array $flags ): mixed {
		return self::attempt( static fn(): mixed => Call::input( $route, array_combine( str_replace( '-', '_', array_keys( $flags ) ), $flags ) ) );
	}

	/**
	 * Does what a route does, without its access rule.
	 *
	 * @param array<string, mixed> $flags
	 */
	public static function call( string $route, array $flags ): mixed {
		return self::attempt( static fn(): mixed => Services::call( Manifest::load( 'routes' )[ $route ]['handler'], self::input( $route, $flags ) ) );
	}

	/** Without --user, the first administrator, who sees every room. */
	public static function act_as_admin(): void {
		if ( ! is_user_logged_in() ) {
			$admins = get_users(
				array(
					'capability' => 'manage_options',
					'orderby'    => 'ID',
					'number'     => 1,
					'fields'     => 'ID',
				)
			);
			wp_set_current_user( (int) ( $admins[0] ?? 0 ) );
		}
		if ( ! Levels::is_admin( get_current_user_id() ) ) {
			WP_CLI::error( __( 'This needs an administrator. Name one with --user.', 'oforum' ) );
		}
	}

	public static function user( string $name ): int {
		$found = array_map( static fn( string $field ): int => get_user_by( $field, ltrim( $name, '@' ) )->ID ?? 0, Text::is_number( $name ) ? array( 'id', 'login' ) : array( 'login', 'email', 'slug' ) );
		$id    = (int) current( array_filter( $found ) );
		if ( ! $id ) {
			/* translators: %s: what was typed. */
			WP_CLI::error( sprintf( __( 'No user has the login, email address or id “%s”.', 'oforum' ), $name ) );
		}

		return $id;
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @param list<string>                $columns
	 * @param array<string, mixed>        $flags
	 */
	public static function table( array $rows, array $columns, array $flags ): void {
		$format = (string) ( $flags['format'] ?? 'table' );
		// A spreadsheet would run a cell that starts like a formula.
		$inert = static fn( mixed $cell ): mixed => 'csv' === $format && is_string( $cell ) && preg_match( '/^[=+\-@\t\r]/', $cell ) ? "'{$cell}" : $cell;

		WP_CLI\Utils\format_items( $format, array_map( static fn( array $row ): array => array_map( $inert, $row ), $rows ), $columns );
	}
}
