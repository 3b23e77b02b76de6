<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Access\Viewer;
use OForum\Pages\Query;
use OForum\Posting\Subjects;
use OForum\Privacy\Policy;
use OForum\Runtime\Failure;

/**
 * Answers `?of_image=`, for those who may see the image's post.
 *
 * @internal
 */
final class ImageServer {
	public function __construct( private ImageStore $store, private Subjects $subjects ) {}

	/** @return never */
	public function serve(): void {
		// The signal that page cache plugins agree on.
		defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
		try {
			$key   = Query::text( 'of_image' );
			$image = preg_match( '/^[0-9a-f]{32}$/D', $key ) ? $this->store->find( $key ) : null;
			if ( ! $image || ! $this->is_seen( $image, Viewer::current() ) ) {
				throw new Failure( 'oforum_image_not_found', __( 'That image does not exist, or is not open to you.', 'oforum' ), 404 );
			}
			$is_known = str_contains( sanitize_text_field( wp_unslash( $_SERVER['HTTP_IF_NONE_MATCH'] ?? '' ) ), $key );
			$bytes    = $is_known ? '' : $this->store->bytes( $key );
			// Never in a shared cache: its post can be moved or deleted.
			$cache = $this->is_seen( $image, Viewer::of( 0 ) ) ? 'private, max-age=3600' : 'private, no-cache';
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), '', absint( $failure->status ) );
		}

		status_header( $is_known ? 304 : 200 );
		foreach ( array( "Content-Type: {$image['mime']}", "ETag: \"{$key}\"", "Cache-Control: {$cache}", 'X-Content-Type-Options: nosniff', "Content-Security-Policy: default-src 'none'; style-src 'unsafe-inline'; sandbox" ) as $header ) {
			header( $header );
		}
		// phpcs:ignore WordPress.Security.EscapeOutput -- An image.
		echo $bytes;
		exit;
	}

	/** @param array<string, mixed> $image */
	private function is_seen( array $image, Viewer $viewer ): bool {
		if ( ! $image['post_id'] ) {
			return $viewer->id && (int) $image['user_id'] === $viewer->id;
		}
		$subject = $this->subjects->find( (int) $image['post_id'] );
		if ( ! $subject ) {
			return false;
		}

		// Moderators review trashed posts. One that was edited out stays for those who see the history.
		return ( $viewer->is_moderator && $viewer->sees_room( $subject->thread->room_id ) )
			|| ( $subject->is_seen_by( $viewer ) && ( $viewer->wrote( $subject->post ) || in_array( $image['image_key'], ImageTag::keys( $subject->content() ), true ) ) );
	}
}
