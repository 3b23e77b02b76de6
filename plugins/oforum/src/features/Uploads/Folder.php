<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use FilesystemIterator;
use OForum\Runtime\Failure;
use RecursiveDirectoryIterator;
use RecursiveIteratorIterator;

// phpcs:disable WordPress.WP.AlternativeFunctions -- WP_Filesystem cannot stream, and may ask for FTP credentials.
// phpcs:disable WordPress.PHP.NoSilencedErrors -- Each failure is reported with its cause, and a warning would break a REST reply.

/**
 * The forum's part of the site's uploads folder. Paths are relative to it.
 *
 * @internal
 */
final class Folder {
	private const NAME = 'oforum';

	/** Only a second line of defence: nginx reads no .htaccess. */
	private const GUARDS = array(
		'index.html'        => '',
		'sealed/index.html' => '',
		'sealed/.htaccess'  => "<IfModule mod_authz_core.c>\nRequire all denied\n</IfModule>\n",
		'public/index.html' => '',
		'public/.htaccess'  => <<<'HTACCESS'
			<IfModule mod_headers.c>
			Header set X-Content-Type-Options "nosniff"
			Header set Cache-Control "private, max-age=3600"
			<FilesMatch "\.bin$">
			Header set Content-Type "application/octet-stream"
			Header set Content-Disposition "attachment"
			</FilesMatch>
			</IfModule>

			HTACCESS,
	);

	public function path( string $relative = '' ): string {
		return rtrim( wp_get_upload_dir()['basedir'] . '/' . self::NAME . "/{$relative}", '/' );
	}

	public function url( string $relative ): string {
		$url = wp_get_upload_dir()['baseurl'] . '/' . self::NAME . "/{$relative}";

		// Core takes this address from an option, which often still says http.
		return is_ssl() ? set_url_scheme( $url, 'https' ) : $url;
	}

	/** @phpstan-impure */
	public function has( string $relative ): bool {
		clearstatcache();

		return is_file( $this->path( $relative ) );
	}

	/** Makes the folder, or fails with the reason why it cannot be written to. */
	public function prepare(): void {
		foreach ( self::GUARDS as $relative => $text ) {
			if ( ! $this->has( $relative ) ) {
				$this->write( $relative, array( $text ) );
			}
		}
		self::demand_writable( $this->path( 'sealed' ) );
	}

	/**
	 * The file appears whole, or not at all. Two requests may write it at once, as long as they write the same bytes.
	 *
	 * @param iterable<string> $pieces
	 */
	public function write( string $relative, iterable $pieces ): void {
		$path       = $this->path( $relative );
		$unfinished = self::unfinished( $path );
		self::demand_writable( dirname( $path ) );

		$file = @fopen( $unfinished, 'cb' );
		if ( ! $file ) {
			throw self::full();
		}
		try {
			foreach ( $pieces as $piece ) {
				if ( strlen( $piece ) !== @fwrite( $file, $piece ) ) {
					throw self::full();
				}
			}
			if ( ! @fclose( $file ) || ( ! @rename( $unfinished, $path ) && ! $this->has( $relative ) ) ) {
				throw self::full();
			}
			// As core does for an upload: the web server may run as another user than PHP.
			@chmod( $path, fileperms( dirname( $path ) ) & 0666 );
		} finally {
			is_resource( $file ) && fclose( $file );
			@unlink( $unfinished );
		}
	}

	/** @return iterable<string> Nothing for a file that is missing. */
	public function read( string $relative, int $piece_bytes ): iterable {
		return self::pieces_of( $this->path( $relative ), $piece_bytes );
	}

	/** @return iterable<string> */
	public static function pieces_of( string $path, int $piece_bytes ): iterable {
		$file = @fopen( $path, 'rb' );
		while ( $file && ! feof( $file ) ) {
			$piece = (string) stream_get_contents( $file, $piece_bytes );
			if ( '' === $piece ) {
				return;
			}

			yield $piece;
		}
	}

	public function remove( string $relative ): void {
		$path = $this->path( $relative );
		// Not wp_delete_file(): other plugins filter which file it deletes.
		@unlink( self::unfinished( $path ) );
		if ( ! @unlink( $path ) && $this->has( $relative ) ) {
			throw self::read_only();
		}
	}

	/** Deletes a folder with all that it holds, as far as it can. */
	public function clear( string $relative = '' ): void {
		$path = $this->path( $relative );
		if ( ! is_dir( $path ) ) {
			return;
		}
		$entries = new RecursiveDirectoryIterator( $path, FilesystemIterator::SKIP_DOTS | FilesystemIterator::CURRENT_AS_PATHNAME );
		foreach ( new RecursiveIteratorIterator( $entries, RecursiveIteratorIterator::CHILD_FIRST, RecursiveIteratorIterator::CATCH_GET_CHILD ) as $entry ) {
			@unlink( $entry ) || @rmdir( $entry );
		}
		@rmdir( $path );
	}

	/** It ends like any file that a web server must only offer as a download. */
	private static function unfinished( string $path ): string {
		return "{$path}.unfinished.bin";
	}

	private static function demand_writable( string $folder ): void {
		if ( wp_mkdir_p( $folder ) && wp_is_writable( $folder ) ) {
			return;
		}
		// A full disk has no room for a new folder either.
		$above = dirname( $folder );

		throw ! file_exists( $folder ) && is_dir( $above ) && wp_is_writable( $above ) ? self::full() : self::read_only();
	}

	private static function read_only(): Failure {
		$message = __( 'This site cannot write to its uploads folder. Its owner can ask the host to make that folder writable.', 'oforum' );

		return new Failure( 'oforum_uploads_read_only', $message, 507 );
	}

	private static function full(): Failure {
		return new Failure( 'oforum_uploads_full', __( 'This site’s uploads folder is full. Its owner can free some space, or ask the host for more.', 'oforum' ), 507 );
	}
}
