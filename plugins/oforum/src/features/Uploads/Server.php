<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Access\Viewer;
use OForum\Lookup\Subjects;
use OForum\Pages\Query;
use OForum\Runtime\Failure;
use OForum\Runtime\Uncacheable;
use OForum\Storage\State;

/**
 * Answers `?of_image=` and `?of_file=`, for those who may see the upload's post.
 *
 * @internal
 */
final class Server {
	public function __construct( private UploadStore $store, private Uploads $uploads, private Subjects $subjects ) {}

	public static function is_asked_for(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
		return isset( $_GET['of_image'] ) || isset( $_GET['of_file'] );
	}

	/** @return never */
	public function serve(): void {
		$is_image = '' === Query::text( 'of_file' );
		try {
			$if_none_match = sanitize_text_field( wp_unslash( $_SERVER['HTTP_IF_NONE_MATCH'] ?? '' ) );
			$download      = $this->answer( Query::text( $is_image ? 'of_image' : 'of_file' ), $is_image, $if_none_match );
		} catch ( Failure $failure ) {
			self::show_refusal( $failure );
		}

		status_header( $download->status );
		foreach ( $download->headers as $name => $value ) {
			header( "{$name}: {$value}" );
		}
		$download->send_body();
		exit;
	}

	/** For the current user. */
	public function answer( string $key, bool $is_image, string $if_none_match ): Download {
		Uncacheable::mark();
		$upload = preg_match( '/^[0-9a-f]{32}$/D', $key ) ? $this->store->find( $key ) : null;
		if ( ! $upload || $upload->is_image() !== $is_image || ! $this->is_seen( $upload, Viewer::current() ) ) {
			throw $is_image
				? new Failure( 'oforum_image_not_found', __( 'That image does not exist, or is not open to you.', 'oforum' ), 404 )
				: new Failure( 'oforum_file_not_found', __( 'That file does not exist, or is not open to you.', 'oforum' ), 404 );
		}
		$headers = self::type_headers( $upload ) + array(
			'ETag'                    => "\"{$key}\"",
			// Never in a shared cache: its post can be moved or deleted.
			'Cache-Control'           => $this->looks_public( $upload ) ? 'private, max-age=3600' : 'private, no-cache',
			'X-Content-Type-Options'  => 'nosniff',
			'Content-Security-Policy' => "default-src 'none'; style-src 'unsafe-inline'; sandbox",
		);

		return str_contains( $if_none_match, $key )
			? new Download( 304, $headers )
			: new Download( 200, $headers, $this->uploads->read( $upload ), $upload->size );
	}

	/** @return never */
	private static function show_refusal( Failure $failure ): void {
		$key  = Query::text( 'of_file' );
		$page = '<p>' . esc_html( $failure->getMessage() ) . '</p>';
		// A link in a mail is often opened in a browser that is not signed in.
		if ( '' !== $key && ! is_user_logged_in() ) {
			$sign_in = wp_login_url( FileLink::url( rawurlencode( $key ) ) );
			$page   .= '<p><a href="' . esc_url( $sign_in ) . '">' . esc_html__( 'Sign in to download it', 'oforum' ) . '</a></p>';
		}

		wp_die( wp_kses_post( $page ), '', absint( $failure->status ) );
	}

	/** @return array<string, string> A file has no type but "download", whatever its name or its content says. */
	private static function type_headers( Upload $upload ): array {
		if ( $upload->is_image() ) {
			return array( 'Content-Type' => $upload->mime );
		}
		$ascii = preg_replace( '/[^\w .,()+-]/', '_', remove_accents( $upload->name ) );

		return array(
			'Content-Type'        => 'application/octet-stream',
			'Content-Disposition' => "attachment; filename=\"{$ascii}\"; filename*=UTF-8''" . rawurlencode( $upload->name ),
		);
	}

	/** A shadow-banned post counts as public here, or the Cache-Control header would give the ban away to its author. */
	private function looks_public( Upload $upload ): bool {
		$subject = $this->subjects->find( $upload->post_id );

		return $subject
			&& Viewer::of( 0 )->sees_threads_by( $subject->thread->author_id, $subject->thread->room_id )
			&& 'publish' === State::status( $subject->post->state )
			&& 'publish' === State::status( $subject->thread->state )
			&& $upload->is_shown_in( $subject->content() );
	}

	private function is_seen( Upload $upload, Viewer $viewer ): bool {
		if ( ! $upload->post_id ) {
			return $viewer->id && $upload->user_id === $viewer->id;
		}
		$subject = $this->subjects->find( $upload->post_id );
		if ( ! $subject ) {
			return false;
		}

		// Moderators review trashed posts. One that was edited out stays for those who see the history.
		return $viewer->moderates( $subject->thread->room_id )
			|| ( $subject->is_seen_by( $viewer ) && ( $viewer->wrote( $subject->post ) || $upload->is_shown_in( $subject->content() ) ) );
	}
}
