<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Pages\Query;
use OForum\Runtime\Uncacheable;
use OForum\Tables\LinkPreviewsTable;

/**
 * Serves a preview's picture to anyone who has its random key. It is a copy of a public one.
 *
 * @internal
 */
final class ThumbnailServer {
	public function __construct( private LinkPreviewsTable $table ) {}

	public static function url( string $key ): string {
		return home_url( "/?of_link_image={$key}" );
	}

	public static function is_asked_for(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
		return isset( $_GET['of_link_image'] );
	}

	/** @return never */
	public function serve(): void {
		// A page cache would keep it as HTML.
		Uncacheable::mark();
		$key = Query::text( 'of_link_image' );
		$row = preg_match( '/^[0-9a-f]{32}$/D', $key ) ? $this->table->find( array( 'image_key' => $key ) ) : null;
		if ( ! $row ) {
			wp_die( esc_html__( 'That picture does not exist.', 'oforum' ), '', 404 );
		}

		header( 'Content-Type: image/jpeg' );
		header( 'X-Content-Type-Options: nosniff' );
		header( 'Cache-Control: public, max-age=' . ( 30 * DAY_IN_SECONDS ) . ', immutable' );
		// phpcs:ignore WordPress.Security.EscapeOutput, WordPress.PHP.DiscouragedPHPFunctions -- An image.
		echo base64_decode( $row['image'] );
		exit;
	}
}
