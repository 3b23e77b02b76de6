<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Runtime\Failure;
use WP_REST_Request;

/**
 * The file that a request brings, as the form field `file` or as its whole body.
 *
 * @internal
 */
final class Incoming {
	private function __construct( public string $name, public int $size, private ?string $path, private string $body ) {}

	/**
	 * @param int    $megabytes The owner's limit.
	 * @param string $too_large The error's code for a file over any limit.
	 */
	public static function from( WP_REST_Request $request, int $megabytes, string $too_large ): self {
		$file     = $request->get_file_params()['file'] ?? null;
		$body     = (string) $request->get_body();
		$declared = (int) $request->get_header( 'content-length' );
		$is_form  = 'multipart/form-data' === ( $request->get_content_type()['value'] ?? '' );
		$error    = $file['error'] ?? null;

		if ( is_array( $error ) ) {
			throw Failure::invalid( 'file', __( 'Send one file at a time, in the form field “file”.', 'oforum' ) );
		}
		// PHP hands over nothing of a file that is over one of its limits, so then only the request's length is known.
		$is_dropped = UPLOAD_ERR_INI_SIZE === $error || $declared > SizeLimit::of_php( 'post_max_size' )->bytes;
		$limit      = SizeLimit::lowest( $megabytes, $is_form );
		if ( $is_dropped || (int) ( $file['size'] ?? strlen( $body ) ) > $limit->bytes ) {
			throw new Failure( $too_large, $limit->refusal, 413, array( 'limit' => $limit->bytes ) );
		}

		return $is_form || $file ? self::of_form( $file ?? array() ) : new self( self::name_in_header( $request ), strlen( $body ), null, $body );
	}

	/** @return iterable<string> */
	public function pieces(): iterable {
		if ( null !== $this->path ) {
			yield from Folder::pieces_of( $this->path, Upload::PIECE_BYTES );

			return;
		}
		for ( $start = 0; $start < $this->size; $start += Upload::PIECE_BYTES ) {
			yield substr( $this->body, $start, Upload::PIECE_BYTES );
		}
	}

	public function bytes(): string {
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- PHP's own temporary file.
		return null === $this->path ? $this->body : (string) file_get_contents( $this->path );
	}

	/** @param array<string, mixed> $file */
	private static function of_form( array $file ): self {
		$error = $file['error'] ?? UPLOAD_ERR_NO_FILE;
		if ( UPLOAD_ERR_OK === $error && is_uploaded_file( $file['tmp_name'] ) ) {
			// Browsers write a name's quotes and line breaks like this.
			$name = str_replace( array( '%22', '%0D', '%0A' ), array( '"', ' ', ' ' ), (string) $file['name'] );

			return new self( $name, (int) $file['size'], $file['tmp_name'], '' );
		}

		throw match ( true ) {
			! wp_validate_boolean( ini_get( 'file_uploads' ) ) => self::unavailable( __( 'This site’s PHP has file_uploads turned off.', 'oforum' ) ),
			UPLOAD_ERR_NO_TMP_DIR === $error => self::unavailable( __( 'This site’s PHP has no temporary folder for uploads.', 'oforum' ) ),
			UPLOAD_ERR_CANT_WRITE === $error => self::unavailable( __( 'This site’s temporary folder is full or read-only.', 'oforum' ) ),
			UPLOAD_ERR_EXTENSION === $error => self::unavailable( __( 'An extension of this site’s PHP stopped the upload.', 'oforum' ) ),
			UPLOAD_ERR_PARTIAL === $error => Failure::invalid( 'file', __( 'Only a part of the file arrived. Send it again.', 'oforum' ) ),
			default => Failure::invalid( 'file', __( 'No file arrived. Send it in the form field “file”.', 'oforum' ) ),
		};
	}

	/** As core's media route takes it, or in the form that holds any script. */
	private static function name_in_header( WP_REST_Request $request ): string {
		$header = (string) $request->get_header( 'content-disposition' );
		if ( preg_match( "/filename\*=UTF-8''([^;\s]+)/i", $header, $found ) ) {
			return rawurldecode( $found[1] );
		}

		return preg_match( '/filename=(?|"(.*)"|([^;]+))/i', $header, $found ) ? stripslashes( $found[1] ) : '';
	}

	private static function unavailable( string $cause ): Failure {
		return new Failure( 'oforum_uploads_unavailable', $cause . ' ' . __( 'The site’s owner can ask the host about it.', 'oforum' ), 507 );
	}
}
