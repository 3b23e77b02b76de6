<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Import\Address;

/**
 * Reads bbPress's addresses, pretty and plain.
 *
 * @internal
 */
final class Addresses {
	/** Each is the option `_bbp_{name}_slug`. */
	private const SLUGS = array(
		'root'          => 'forums',
		'forum'         => 'forum',
		'topic'         => 'topic',
		'reply'         => 'reply',
		'topic_tag'     => 'topic-tag',
		'user'          => 'users',
		'view'          => 'view',
		'search'        => 'search',
		'topic_archive' => 'topics',
	);

	/** @return array<string, string> */
	public static function settings(): array {
		$settings = array();
		foreach ( self::SLUGS as $name => $usual ) {
			$slug              = trim( (string) get_option( "_bbp_{$name}_slug" ), '/' );
			$settings[ $name ] = '' === $slug ? $usual : rawurldecode( $slug );
		}

		return $settings + array(
			'prefix'   => get_option( '_bbp_include_root', 1 ) ? "{$settings['root']}/" : '',
			'per_page' => (string) max( 1, (int) get_option( '_bbp_replies_per_page', 15 ) ),
		);
	}

	/**
	 * @param array<string, string> $query
	 * @param array<string, string> $settings
	 */
	public static function read( string $path, array $query, array $settings ): ?Address {
		preg_match( '#^(.*?)(?:/page/(\d{1,6})|(/feed(?:/\w+)?))?$#sD', trim( rawurldecode( $path ), '/' ), $parts );
		$path = $parts[1] ?? '';
		$page = min( 999999, max( (int) ( $parts[2] ?? 0 ), (int) ( $query['paged'] ?? 0 ) ) );
		// The topic takes the first place on the first page.
		$offset  = max( 0, ( $page - 1 ) * (int) $settings['per_page'] - 1 );
		$is_feed = isset( $parts[3] ) || isset( $query['feed'] );

		$below = static function ( string $name, string $parameter ) use ( $path, $query, $settings ): ?string {
			$base = "{$settings['prefix']}{$settings[ $name ]}/";

			return '' === $path ? $query[ $parameter ] ?? null : ( str_starts_with( "{$path}/", $base ) ? substr( $path, strlen( $base ) ) : null );
		};

		foreach ( array( 'topic', 'reply', 'forum' ) as $kind ) {
			$slug = $below( $kind, $kind );
			if ( null !== $slug && '' !== $slug ) {
				return new Address( $kind, $slug, $offset, $is_feed );
			}
		}
		$tag    = $below( 'topic_tag', 'topic-tag' );
		$user   = $below( 'user', 'bbp_user' );
		$search = $below( 'search', 'bbp_search' );

		return match ( true ) {
			null !== $tag => new Address( 'tag', $tag ),
			null !== $user => new Address( 'user', '' === $path ? (int) $user : explode( '/', $user )[0] ),
			null !== $search => new Address( 'search', $query['bbp_search'] ?? strtr( $search, '+', ' ' ) ),
			'' === $path && isset( $query['p'] ) => new Address( 'post', (int) $query['p'], $offset ),
			'' === $path && in_array( $query['post_type'] ?? '', array( 'forum', 'topic' ), true ),
			in_array( $path, array( $settings['root'], $settings['topic_archive'] ), true ),
			null !== $below( 'view', 'bbp_view' ) => new Address( 'index' ),
			default => null,
		};
	}
}
