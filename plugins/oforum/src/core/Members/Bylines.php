<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Content\Text;
use OForum\Permalinks\Urls;
use OForum\Runtime\PublicName;
use OForum\Storage\PostMeta;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Who wrote something: a name, a link and a picture. These need none of a user's meta, which on a
 * list would cost more than the threads do.
 *
 * @internal
 * @phpstan-import-type Names from PublicName
 * @phpstan-type Byline array{id: int, name: string, username: string, url: string|null, avatar: string|null}
 */
final class Bylines {
	public function __construct( private MemberStore $store, private Urls $urls ) {}

	/**
	 * @param array<int> $ids
	 * @param array<int> $pictured Those of them who get their avatar.
	 * @param array<int, Names>|null $users The users, if the caller has them.
	 * @return array<int, Byline>
	 */
	public function many( array $ids, array $pictured = array(), ?array $users = null ): array {
		$wanted   = array_filter( array_unique( $pictured ) );
		$pictured = get_option( 'show_avatars' ) ? $wanted : array();
		$by_id    = $pictured && self::has_avatar_plugin();
		$users  ??= $this->store->names( array_filter( $ids ) );
		if ( $by_id ) {
			cache_users( $pictured );
		}

		$bylines = array();
		foreach ( array_unique( $ids ) as $id ) {
			$user           = $users[ $id ] ?? null;
			$username       = $user ? Username::of( $user ) : '';
			$bylines[ $id ] = $user
				? array(
					'id'       => $id,
					'name'     => Text::line( Text::decode( PublicName::of( $user ) ) ),
					'username' => $username,
					'url'      => $this->urls->profile( $username ),
					'avatar'   => in_array( $id, $pictured, true ) ? self::avatar( $by_id ? $id : $user->user_email ) : null,
				)
				: array(
					'id'       => 0,
					'name'     => __( 'Deleted member', 'oforum' ),
					'username' => '',
					'url'      => null,
					'avatar'   => null,
				);
		}

		/** @internal A feature gives members pictures of their own, also on a site that has turned Gravatar off. */
		return apply_filters( 'of_bylines', $bylines, $wanted );
	}

	/**
	 * @param array<Thread|Reply> $posts
	 * @return list<int> Who wrote them, and who replied last to the threads among them.
	 */
	public static function ids_in( array $posts ): array {
		$repliers = array_merge( ...array_filter( array_column( $posts, 'replier_ids' ) ) );

		return array( ...array_column( $posts, 'author_id' ), ...array_column( $posts, 'last_author_id' ), ...$repliers );
	}

	/**
	 * An imported guest has a name, but no account.
	 *
	 * @template Author of array{id: int, name: string, label?: string}
	 * @param Author $author
	 * @return Author
	 */
	public static function author_of( int $post_id, array $author ): array {
		$name  = $author['id'] ? '' : Text::line( PostMeta::text( $post_id, 'of_guest_name' ) );
		$guest = '' === $name ? array() : array(
			'name'  => PublicName::has_address( $name ) ? __( 'Guest', 'oforum' ) : $name,
			'label' => __( 'Guest', 'oforum' ),
		);

		/** @var Author $named */
		$named = array_replace( $author, array_intersect_key( $guest, $author ) );

		return $named;
	}

	/**
	 * Loads in one query what author_of() will read of these threads' last posts.
	 *
	 * @param array<Thread>               $threads
	 * @param array<int, array{id: int}> $authors
	 */
	public static function prepare_last_authors( array $threads, array $authors ): void {
		$without_account = array_filter( $threads, static fn( Thread $thread ): bool => ! $authors[ $thread->last_author_id ]['id'] );

		PostMeta::load( array_column( $without_account, 'last_post_id' ) );
	}

	/** Core needs only the email address. A plugin expects the user, and usually reads their meta. */
	private static function has_avatar_plugin(): bool {
		return has_filter( 'pre_get_avatar_data' ) || has_filter( 'get_avatar_url' ) || has_filter( 'get_avatar_data' );
	}

	private static function avatar( int|string $id_or_email ): ?string {
		// A blank image lets the member's initial show through.
		$url = get_avatar_url(
			$id_or_email,
			array(
				'size'    => 96,
				'default' => 'blank',
			)
		);

		return $url ? $url : null;
	}
}
