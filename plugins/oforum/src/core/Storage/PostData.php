<?php

declare( strict_types=1 );

namespace OForum\Storage;

use OForum\Content\Sanitiser;
use OForum\Content\Text;
use OForum\Listeners;
use OForum\Runtime\FilterResult;

/**
 * What goes into the posts table for a room, thread or reply, whoever calls wp_insert_post(). Other
 * plugins' filters apply, and the forum's allow-list has the last word.
 *
 * @internal
 */
final class PostData {
	private const SAVE_HOOKS = array(
		'post_title'   => 'title_save_pre',
		'post_content' => 'content_save_pre',
	);

	/** They depend on the current user, and would alter a post each time its status changes. The allow-list does their job. */
	private const CORE_FILTERS = array(
		'title_save_pre'   => array( 'wp_filter_kses', 'wp_targeted_link_rel' ),
		'content_save_pre' => array(
			'wp_filter_post_kses',
			'wp_filter_global_styles_post',
			'wp_strip_custom_css_from_blocks',
			'wp_targeted_link_rel',
			'convert_invalid_entities',
			'balanceTags',
		),
	);

	public static function is_forum_row( mixed $data ): bool {
		return is_array( $data ) && PostTypes::has( $data['post_type'] ?? '' );
	}

	/**
	 * Of two callbacks with the last priority, the one that was added later runs later.
	 *
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public static function put_allow_list_last( array $data ): array {
		$allow_list = array( Listeners::class, 'apply_allow_list' );
		if ( remove_filter( 'wp_insert_post_data', $allow_list, PHP_INT_MAX ) ) {
			add_filter( 'wp_insert_post_data', $allow_list, PHP_INT_MAX );
		}

		return $data;
	}

	/**
	 * Core has run all save filters by now, not knowing the post's type. They run again on what was given, without its own.
	 *
	 * @param array<string, mixed> $data    Slashed, after the filters.
	 * @param array<string, mixed> $checked
	 * @param array<string, mixed> $given   Slashed, before them.
	 * @return array<string, mixed>
	 */
	public static function undo_core_filters( array $data, array $checked, array $given ): array {
		$removed = array();
		foreach ( self::CORE_FILTERS as $hook => $callbacks ) {
			foreach ( $callbacks as $callback ) {
				$priority = has_filter( $hook, $callback );
				if ( is_int( $priority ) ) {
					remove_filter( $hook, $callback, $priority );
					$removed[] = array( $hook, $callback, $priority );
				}
			}
		}

		try {
			foreach ( self::SAVE_HOOKS as $field => $hook ) {
				$text           = (string) ( $given[ $field ] ?? '' );
				$filtered       = sanitize_post_field( $field, $text, (int) ( $given['ID'] ?? 0 ), 'db' );
				$data[ $field ] = FilterResult::or_unfiltered( $hook, $filtered, $text );
			}
		} finally {
			foreach ( $removed as list( $hook, $callback, $priority ) ) {
				add_filter( $hook, $callback, $priority );
			}
		}

		return $data;
	}

	/**
	 * @param array<string, mixed> $data Slashed.
	 * @return array<string, mixed>
	 */
	public static function clean( array $data ): array {
		global $wpdb;

		$title   = Text::line( Text::decode( wp_unslash( (string) $data['post_title'] ) ) );
		$content = wp_unslash( (string) $data['post_content'] );
		$is_room = 'of_room' === $data['post_type'];

		// Titles are stored escaped, because themes print them as they are.
		$fields = array(
			'post_title'     => Text::encode( $title ),
			'post_content'   => $is_room ? Text::encode( Text::printable( Text::decode( $content ) ) ) : Sanitiser::clean( $content ),
			'comment_status' => 'closed',
			'ping_status'    => 'closed',
		);
		if ( in_array( $wpdb->charset, array( 'utf8', 'utf8mb3' ), true ) ) {
			$fields = array_map( 'wp_encode_emoji', $fields );
		}

		return wp_slash( $fields ) + $data;
	}

	/** Core would make it a draft, which the forum does not know. */
	public static function status_after_trash( mixed $status, int $post_id, mixed $status_before ): mixed {
		if ( ! PostTypes::has( get_post_type( $post_id ) ) ) {
			return $status;
		}

		return $status_before ? $status_before : 'publish';
	}
}
