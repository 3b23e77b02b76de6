<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Runtime\Failure;

/**
 * Uploads in the folder, encrypted piece by piece with AES-256-GCM. Each has its own key, in its row: so the files
 * reveal nothing without the database, and stay readable when the site's salts or address change.
 *
 * @internal
 */
final class SealedFiles {
	private const CIPHER    = 'aes-256-gcm';
	private const TAG_BYTES = 16;

	public function __construct( private Folder $folder ) {}

	/** Core's stand-in for sodium, written in PHP, is too slow for files. */
	public static function is_supported(): bool {
		return function_exists( 'openssl_encrypt' );
	}

	public static function demand_support(): void {
		if ( ! self::is_supported() ) {
			$message = __( 'This site’s PHP lacks the OpenSSL extension, which files in the uploads folder need. Its owner can ask the host for it.', 'oforum' );

			throw new Failure( 'oforum_no_openssl', $message, 501 );
		}
	}

	public static function new_secret(): string {
		return bin2hex( random_bytes( 32 ) );
	}

	/** @param iterable<string> $pieces Each of Upload::PIECE_BYTES, but for the last. */
	public function write( Upload $upload, iterable $pieces ): void {
		$this->folder->prepare();
		$this->folder->write( self::path( $upload ), self::sealed( $upload, $pieces ) );
	}

	/** @return iterable<string> It ends early if the file is missing, cut short or altered. */
	public function read( Upload $upload ): iterable {
		self::demand_support();

		$number = 0;
		foreach ( $this->folder->read( self::path( $upload ), self::TAG_BYTES + Upload::PIECE_BYTES ) as $sealed ) {
			$tag   = substr( $sealed, 0, self::TAG_BYTES );
			$text  = substr( $sealed, self::TAG_BYTES );
			$piece = openssl_decrypt( $text, self::CIPHER, (string) hex2bin( $upload->secret ), OPENSSL_RAW_DATA, self::nonce( $number++ ), $tag );
			if ( false === $piece ) {
				return;
			}

			yield $piece;
		}
	}

	public function remove( Upload $upload ): void {
		$this->folder->remove( self::path( $upload ) );
	}

	/**
	 * @param iterable<string> $pieces
	 * @return iterable<string>
	 */
	private static function sealed( Upload $upload, iterable $pieces ): iterable {
		$number = 0;
		foreach ( $pieces as $piece ) {
			$tag  = '';
			$text = openssl_encrypt( $piece, self::CIPHER, (string) hex2bin( $upload->secret ), OPENSSL_RAW_DATA, self::nonce( $number++ ), $tag );

			yield $tag . $text;
		}
	}

	/** A key serves one file only, so the piece's number is unique for it. It also keeps the pieces in order. */
	private static function nonce( int $number ): string {
		return pack( 'x8N', $number );
	}

	private static function path( Upload $upload ): string {
		return 'sealed/' . substr( $upload->key, 0, 2 ) . "/{$upload->key}.bin";
	}
}
