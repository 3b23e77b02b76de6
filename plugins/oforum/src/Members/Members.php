<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Access\Levels;
use OForum\Blocking\BlockStore;
use OForum\Content\Text;
use OForum\Pages\Urls;
use OForum\Runtime\Failure;
use OForum\Threads\Thread;
use OForum\Trust\Trust;
use WP_User;

/**
 * Members as others see them.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class Members {
	private const SUGGESTIONS = 8;

	public function __construct( private Urls $urls, private Trust $trust, private BlockStore $blocks ) {}

	/**
	 * @param array<int> $ids
	 * @return array<int, MemberShape>
	 */
	public function many( array $ids ): array {
		$ids = array_unique( $ids );
		cache_users( array_filter( $ids ) );

		// Asking core for a user that is gone would cost a query each.
		$users   = array_filter( wp_cache_get_multiple( $ids, 'users' ) );
		$trust   = $this->trust->levels( array_keys( $users ) );
		$members = array();
		foreach ( $ids as $id ) {
			$data           = $users[ $id ] ?? null;
			$members[ $id ] = isset( $data->user_nicename, $data->display_name )
				? $this->view( $id, $data->display_name, $data->user_nicename, $trust[ $id ] )
				: array(
					'id'           => 0,
					'name'         => __( 'Deleted member', 'oforum' ),
					'username'     => '',
					'url'          => null,
					'avatar'       => null,
					'trust_level'  => 0,
					'is_moderator' => false,
					'is_blocked'   => false,
					'label'        => '',
				);
		}

		return $members;
	}

	/** @return MemberShape */
	public function one( int $id ): array {
		return $this->many( array( $id ) )[ $id ];
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @return array<int, MemberShape> Everyone whose id is in one of these columns.
	 */
	public function named_in( array $rows, string ...$columns ): array {
		$ids = array();
		foreach ( $columns as $column ) {
			array_push( $ids, ...array_map( 'intval', array_column( $rows, $column ) ) );
		}

		return $this->many( $ids );
	}

	/**
	 * An imported guest has a name, but no account.
	 *
	 * @param MemberShape $member
	 * @return MemberShape
	 */
	public static function author_of( int $post_id, array $member ): array {
		$name = $member['id'] ? '' : Text::line( (string) get_post_meta( $post_id, 'of_guest_name', true ) );
		if ( '' !== $name ) {
			$member['name']  = $name;
			$member['label'] = __( 'Guest', 'oforum' );
		}

		return $member;
	}

	/**
	 * Loads in one query what author_of() will read of these threads' last posts.
	 *
	 * @param array<Thread> $threads
	 */
	public static function prepare_last_authors( array $threads ): void {
		update_postmeta_cache( array_column( array_filter( $threads, static fn( Thread $thread ): bool => ! $thread->last_author_id ), 'last_post_id' ) );
	}

	public static function demand( int $id ): WP_User {
		$user = get_userdata( $id );

		return $user ? $user : throw new Failure( 'oforum_member_not_found', __( 'That member does not exist. Their account may have been deleted.', 'oforum' ), 404 );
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
	private function view( int $id, string $name, string $username, int $trust ): array {
		$is_moderator = Levels::is_moderator( $id );

		// A blank image lets the member's initial show through.
		$avatar = get_option( 'show_avatars' ) ? get_avatar_url(
			$id,
			array(
				'size'    => 96,
				'default' => 'blank',
			)
		) : false;

		return array(
			'id'           => $id,
			'name'         => '' === $name ? $username : Text::line( Text::decode( $name ) ),
			'username'     => $username,
			'url'          => $this->urls->profile( $username ),
			'avatar'       => $avatar ? $avatar : null,
			'trust_level'  => $trust,
			'is_moderator' => $is_moderator,
			'is_blocked'   => get_current_user_id() !== $id && in_array( $id, $this->blocks->of( get_current_user_id() ), true ),
			'label'        => $is_moderator ? Levels::label( Levels::of( $id ) ) : Trust::label( $trust ),
		);
	}
}
