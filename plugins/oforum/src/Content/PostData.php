<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * What goes into the posts table for a room, thread or reply, whoever calls wp_insert_post(). Core's
 * own filters depend on the current user, and would alter a post each time its status changes.
 *
 * @internal
 */
final class PostData {
	/**
	 * @param array<string, mixed> $data  Slashed, after core's filters.
	 * @param array<string, mixed> $given Slashed, before them.
	 * @return array<string, mixed>
	 */
	public static function clean( array $data, array $given ): array {
		global $wpdb;

		$title   = Text::line( Text::decode( wp_unslash( (string) ( $given['post_title'] ?? '' ) ) ) );
		$content = wp_unslash( (string) ( $given['post_content'] ?? '' ) );

		// Titles are stored escaped, because themes print them as they are.
		$fields = array(
			'post_title'     => Text::encode( $title ),
			'post_content'   => 'of_room' === $data['post_type'] ? Text::encode( Text::printable( Text::decode( $content ) ) ) : Sanitiser::clean( $content ),
			'comment_status' => 'closed',
			'ping_status'    => 'closed',
		);
		if ( in_array( $wpdb->charset, array( 'utf8', 'utf8mb3' ), true ) ) {
			$fields = array_map( 'wp_encode_emoji', $fields );
		}

		// Core gives no slug to a member's pending post, or to a title of punctuation.
		if ( 'of_thread' === $data['post_type'] && '' === $data['post_name'] ) {
			$slug                = sanitize_title( (string) ( $given['post_name'] ?? '' ), Text::slug( $title, 'thread' ) );
			$fields['post_name'] = wp_unique_post_slug( $slug, (int) ( $given['ID'] ?? 0 ), 'publish', 'of_thread', 0 );
		}

		return wp_slash( $fields ) + $data;
	}
}
