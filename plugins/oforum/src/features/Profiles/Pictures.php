<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Images\Picture;
use OForum\Pages\Query;
use OForum\Runtime\Failure;
use OForum\Runtime\Uncacheable;
use OForum\Tables\PicturesTable;

/**
 * Members' own pictures. A post's uploads are as visible as their post; a picture has none, and is there for whoever has its address.
 *
 * @internal
 * @phpstan-import-type Byline from \OForum\Members\Bylines
 */
final class Pictures {
	private const SIDE = 192;

	public function __construct( private PicturesTable $table, private ProfileStore $store ) {}

	public function set( int $user_id, Picture $picture ): void {
		$row = array(
			'user_id' => $user_id,
			'token'   => bin2hex( random_bytes( 16 ) ),
			'jpeg'    => base64_encode( self::square( $picture ) ), // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- For a text column.
		);
		$this->table->upsert( $row );
		update_option( Details::HAS_PICTURES, 1, true );
	}

	public function remove( int $user_id ): bool {
		return $this->table->delete( array( 'user_id' => $user_id ) ) > 0;
	}

	public function url_of( int $user_id ): ?string {
		$token = $this->store->picture_tokens( array( $user_id ) )[ $user_id ] ?? null;

		return $token ? self::url( $token ) : null;
	}

	/**
	 * @param array<int, Byline> $bylines
	 * @param array<int>         $pictured
	 * @return array<int, Byline>
	 */
	public function add_to_bylines( array $bylines, array $pictured ): array {
		$tokens = $this->store->picture_tokens( $pictured );
		if ( $tokens ) {
			cache_users( array_keys( $tokens ) );
		}
		foreach ( $tokens as $id => $token ) {
			if ( ! empty( $bylines[ $id ]['id'] ) && Details::are_shown( $id, Viewer::current() ) ) {
				$bylines[ $id ]['avatar'] = self::url( $token );
			}
		}

		return $bylines;
	}

	public function serve(): void {
		$token = Query::text( 'of_picture' );
		$row   = preg_match( '/^[0-9a-f]{32}$/D', $token ) ? $this->table->find( array( 'token' => $token ) ) : null;
		if ( ! $row ) {
			status_header( 404 );
			nocache_headers();
			exit;
		}

		header( 'Content-Type: image/jpeg' );
		header( 'X-Content-Type-Options: nosniff' );
		// Private, so that no shared cache keeps one that a moderator has removed.
		header( 'Cache-Control: private, max-age=' . 30 * DAY_IN_SECONDS . ', immutable' );
		Uncacheable::mark();
		// phpcs:ignore WordPress.Security.EscapeOutput, WordPress.PHP.DiscouragedPHPFunctions -- A JPEG that GD drew.
		echo base64_decode( $row['jpeg'] );
		exit;
	}

	private static function url( string $token ): string {
		return home_url( "/?of_picture={$token}" );
	}

	/** The middle of the picture, on white. */
	private static function square( Picture $picture ): string {
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- It warns of a damaged GIF, which is reported below.
		$source = function_exists( 'imagejpeg' ) ? @imagecreatefromstring( $picture->bytes ) : false;
		$square = $source ? imagecreatetruecolor( self::SIDE, self::SIDE ) : false;
		if ( ! $source || ! $square ) {
			throw new Failure( 'oforum_image_unreadable', __( 'This site cannot read that image. Save it again as a JPEG or PNG.', 'oforum' ), 415 );
		}
		$side = min( imagesx( $source ), imagesy( $source ) );
		$left = intdiv( imagesx( $source ) - $side, 2 );
		$top  = intdiv( imagesy( $source ) - $side, 2 );
		imagefill( $square, 0, 0, 0xFFFFFF );
		imagecopyresampled( $square, $source, 0, 0, $left, $top, self::SIDE, self::SIDE, $side, $side );

		ob_start();
		imagejpeg( $square, null, 85 );

		return (string) ob_get_clean();
	}
}
