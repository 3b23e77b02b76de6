<?php

declare( strict_types=1 );

namespace OForum\Permalinks;

use OForum\Storage\Posts;
use WP_Post;

/**
 * The WordPress page that gives the forum its address, its title and its place in menus.
 *
 * @internal
 */
final class ForumPage {
	public const DISPLACED = 'oforum_page_displaced';

	private const OPTION  = 'oforum_page_id';
	private const DELETED = 'oforum_deleted_page';

	public function __construct( private Translations $translations ) {}

	public function id(): int {
		return (int) get_option( self::OPTION );
	}

	/** In any status, the trash included. */
	public function stored(): ?WP_Post {
		$page = $this->id() ? get_post( $this->id() ) : null;

		return 'page' === $page?->post_type ? $page : null;
	}

	/** Null unless it has an address. Who may go there is for Access\PageAccess to say. */
	public function post(): ?WP_Post {
		$page = $this->stored();

		return $page && 'trash' !== $page->post_status && '' !== $page->post_name ? $page : null;
	}

	/** The page, or its translation into the language in hand. */
	public function shown(): ?WP_Post {
		$page = $this->post();

		return $page ? $this->translations->in_current_language( $page ) : null;
	}

	/** @return list<int> The page and, in another language, its translation. A plugin may restrict either. */
	public function ids_in_view(): array {
		return array_values( array_unique( array( $this->id(), $this->shown()->ID ?? $this->id() ) ) );
	}

	/** @return array<string, WP_Post> The page in each language, by locale. Empty on a site with one language. */
	public function translations(): array {
		$page = $this->post();

		return $page ? $this->translations->of( $page ) : array();
	}

	/** Then what a guest is shown depends on their cookie, and no cache may keep it. */
	public function has_password(): bool {
		return '' !== ( $this->stored()->post_password ?? '' );
	}

	public function title(): string {
		$page = $this->shown();
		// An unpublished page's title is not for those whom it keeps out.
		$title = $page && ( 'publish' === $page->post_status || current_user_can( 'read_post', $page->ID ) ) ? $page->post_title : '';

		return '' === $title ? __( 'Forum', 'oforum' ) : \OForum\Content\Text::decode( wp_strip_all_tags( $title ) );
	}

	/** Brings back a page that was trashed or deleted, no more open than it was. */
	public function ensure(): void {
		$page = $this->stored();
		if ( ! $page ) {
			$this->create();
		} elseif ( 'trash' === $page->post_status ) {
			$status = self::status_outside_trash( $page );
			wp_untrash_post( $page->ID );
			Posts::save(
				array(
					'ID'          => $page->ID,
					'post_status' => $status,
				)
			);
		}
	}

	public static function has_id( mixed $post_id ): bool {
		return $post_id && (int) get_option( self::OPTION ) === (int) $post_id;
	}

	public static function is_in_any_language( mixed $post_id ): bool {
		$is_translation = static fn(): bool => in_array( (int) get_option( self::OPTION ), Translations::ids_of( (int) $post_id ), true );

		return self::has_id( $post_id ) || ( 'page' === get_post_type( (int) $post_id ) && $is_translation() );
	}

	public static function add_label( mixed $states, mixed $post ): mixed {
		return self::is_in_any_language( $post->ID ?? 0 ) ? (array) $states + array( 'oforum' => __( 'Forum Page', 'oforum' ) ) : $states;
	}

	public function remember_deleted( int $post_id, WP_Post $page ): void {
		$protection = array(
			'post_status'   => self::status_outside_trash( $page ),
			'post_password' => $page->post_password,
		);
		update_option( self::DELETED, $protection, false );
	}

	private function create(): void {
		$taken = null !== get_page_by_path( 'forum' );
		$id    = Posts::save(
			(array) get_option( self::DELETED, array() ) + array(
				'post_type'      => 'page',
				'post_status'    => 'publish',
				'post_title'     => __( 'Forum', 'oforum' ),
				'post_name'      => $taken ? 'community' : 'forum',
				'comment_status' => 'closed',
				'ping_status'    => 'closed',
			)
		);
		update_option( self::OPTION, $id, true );
		delete_option( self::DELETED );
		// Whatever follows pages saw this one before it was the forum's.
		clean_post_cache( $id );
		if ( $taken ) {
			update_option( self::DISPLACED, 1, false );
		}
	}

	public function delete(): void {
		if ( $this->stored() ) {
			wp_delete_post( $this->id(), true );
		}
	}

	private static function status_outside_trash( WP_Post $page ): string {
		$status = 'trash' === $page->post_status ? (string) get_post_meta( $page->ID, '_wp_trash_meta_status', true ) : $page->post_status;

		return '' === $status ? 'draft' : $status;
	}
}
