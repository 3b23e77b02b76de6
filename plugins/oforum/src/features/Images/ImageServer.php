<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Access\Viewer;
use OForum\Content\ImageTag;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Pages\Query;
use OForum\Runtime\Failure;
use OForum\Runtime\Uncacheable;
use OForum\Storage\State;

/**
 * Answers `?of_image=`, for those who may see the image's post.
 *
 * @internal
 */
final class ImageServer {
	public function __construct( private ImageStore $store, private Subjects $subjects ) {}

	public static function is_asked_for(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
		return isset( $_GET['of_image'] );
	}

	/** @return never */
	public function serve(): void {
		try {
			$if_none_match = sanitize_text_field( wp_unslash( $_SERVER['HTTP_IF_NONE_MATCH'] ?? '' ) );

			list( $status, $headers, $bytes ) = $this->answer( Query::text( 'of_image' ), $if_none_match );
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), '', absint( $failure->status ) );
		}

		status_header( $status );
		foreach ( $headers as $name => $value ) {
			header( "{$name}: {$value}" );
		}
		// phpcs:ignore WordPress.Security.EscapeOutput -- An image.
		echo $bytes;
		exit;
	}

	/** @return array{int, array<string, string>, string} The status, headers and body, for the current user. */
	public function answer( string $key, string $if_none_match ): array {
		Uncacheable::mark();
		$image = preg_match( '/^[0-9a-f]{32}$/D', $key ) ? $this->store->find( $key ) : null;
		if ( ! $image || ! $this->is_seen( $image, Viewer::current() ) ) {
			throw new Failure( 'oforum_image_not_found', __( 'That image does not exist, or is not open to you.', 'oforum' ), 404 );
		}
		$is_known = str_contains( $if_none_match, $key );
		$headers  = array(
			'Content-Type'            => (string) $image['mime'],
			'ETag'                    => "\"{$key}\"",
			// Never in a shared cache: its post can be moved or deleted.
			'Cache-Control'           => $this->looks_public( $image ) ? 'private, max-age=3600' : 'private, no-cache',
			'X-Content-Type-Options'  => 'nosniff',
			'Content-Security-Policy' => "default-src 'none'; style-src 'unsafe-inline'; sandbox",
		);

		return array( $is_known ? 304 : 200, $headers, $is_known ? '' : $this->store->bytes( $key ) );
	}

	/**
	 * A shadow-banned post counts as public here, or the Cache-Control header would give the ban away to its author.
	 *
	 * @param array<string, mixed> $image
	 */
	private function looks_public( array $image ): bool {
		$subject = $this->subjects->find( (int) $image['post_id'] );

		return $subject
			&& Viewer::of( 0 )->sees_room( $subject->thread->room_id )
			&& 'publish' === State::status( $subject->post->state )
			&& 'publish' === State::status( $subject->thread->state )
			&& self::is_shown_in( $image, $subject );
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
			|| ( $subject->is_seen_by( $viewer ) && ( $viewer->wrote( $subject->post ) || self::is_shown_in( $image, $subject ) ) );
	}

	/** @param array<string, mixed> $image */
	private static function is_shown_in( array $image, Subject $subject ): bool {
		return in_array( $image['image_key'], ImageTag::keys( $subject->content() ), true );
	}
}
