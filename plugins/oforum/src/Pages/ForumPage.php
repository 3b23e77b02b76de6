<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Content\Posts;

/**
 * The WordPress page that gives the forum its address, its title and its place in menus.
 *
 * @internal
 */
final class ForumPage {
	public const DISPLACED = 'oforum_page_displaced';

	private const OPTION = 'oforum_page_id';

	public function id(): int {
		return (int) get_option( self::OPTION );
	}

	/** Null unless it is published. */
	public function post(): ?\WP_Post {
		$page = $this->id() ? get_post( $this->id() ) : null;

		return 'page' === $page?->post_type && 'publish' === $page->post_status ? $page : null;
	}

	public function title(): string {
		$title = $this->post()->post_title ?? '';

		return '' === $title ? __( 'Forum', 'oforum' ) : \OForum\Content\Text::decode( wp_strip_all_tags( $title ) );
	}

	/** A draft or private page is the owner's choice, and stays so. */
	public function ensure(): void {
		$page = $this->id() ? get_post( $this->id() ) : null;
		if ( 'page' === $page?->post_type ) {
			if ( 'trash' === $page->post_status && wp_untrash_post( $page->ID ) ) {
				Posts::save(
					array(
						'ID'          => $page->ID,
						'post_status' => 'publish',
					)
				);
			}
			return;
		}

		$taken = null !== get_page_by_path( 'forum' );
		$id    = Posts::save(
			array(
				'post_type'      => 'page',
				'post_status'    => 'publish',
				'post_title'     => __( 'Forum', 'oforum' ),
				'post_name'      => $taken ? 'community' : 'forum',
				'comment_status' => 'closed',
				'ping_status'    => 'closed',
			)
		);
		update_option( self::OPTION, $id, true );
		// Whatever follows pages saw this one before it was the forum's.
		clean_post_cache( $id );
		if ( $taken ) {
			update_option( self::DISPLACED, 1, false );
		}
	}

	public function delete(): void {
		if ( $this->id() && 'page' === get_post_type( $this->id() ) ) {
			wp_delete_post( $this->id(), true );
		}
	}
}
