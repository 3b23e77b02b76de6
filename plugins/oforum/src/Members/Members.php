<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Content\Text;
use OForum\Pages\Urls;
use WP_User;

/**
 * Members as others see them.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class Members {
	private const SUGGESTIONS = 8;

	public function __construct( private Urls $urls ) {}

	/**
	 * @param array<int> $ids
	 * @return array<int, MemberShape>
	 */
	public function many( array $ids ): array {
		$ids = array_unique( $ids );
		cache_users( array_filter( $ids ) );

		$members = array();
		foreach ( $ids as $id ) {
			// Asking core for a user that is gone would cost a query each.
			$data           = wp_cache_get( $id, 'users' );
			$members[ $id ] = isset( $data->user_nicename, $data->display_name )
				? $this->view( $id, $data->display_name, $data->user_nicename )
				: array(
					'id'       => 0,
					'name'     => __( 'Deleted member', 'oforum' ),
					'username' => '',
					'url'      => null,
					'avatar'   => null,
				);
		}

		return $members;
	}

	public function named( string $username ): ?WP_User {
		$user = get_user_by( 'slug', sanitize_title( $username ) );
		$user = $user ? $user : get_user_by( 'login', rawurldecode( $username ) );

		return $user ? $user : null;
	}

	/** @return list<MemberShape> */
	public function suggest( string $start ): array {
		$start = trim( $start, '*@' );
		$ids   = '' === $start ? array() : get_users(
			array(
				'search'         => "{$start}*",
				'search_columns' => array( 'user_nicename', 'display_name' ),
				'orderby'        => 'display_name',
				'number'         => self::SUGGESTIONS,
				'fields'         => 'ID',
			)
		);

		return array_values( $this->many( array_map( 'intval', $ids ) ) );
	}

	/** @return MemberShape */
	private function view( int $id, string $name, string $username ): array {
		// A blank image lets the member's initial show through.
		$avatar = get_option( 'show_avatars' ) ? get_avatar_url(
			$id,
			array(
				'size'    => 96,
				'default' => 'blank',
			)
		) : false;

		return array(
			'id'       => $id,
			'name'     => '' === $name ? $username : Text::line( Text::decode( $name ) ),
			'username' => $username,
			'url'      => $this->urls->profile( $username ),
			'avatar'   => $avatar ? $avatar : null,
		);
	}
}
