<?php

declare( strict_types=1 );

namespace OForum\Attachments;

use OForum\Runtime\Failure;
use OForum\Runtime\Settings;

/**
 * The owner's list of extensions. It decides what members may share, not what is safe to serve: every file is a download.
 *
 * @internal
 */
final class FileTypes {
	public function __construct( private Settings $settings ) {}

	/** @return list<string> However the owner has written them: `pdf, zip`, `.PDF .zip` or `*.pdf;*.tar.gz`. */
	public function allowed(): array {
		preg_match_all( '/[a-z0-9]+(?:[._+-][a-z0-9]+)*/', strtolower( $this->settings->get( 'of_file_types' ) ), $found );

		return array_values( array_unique( $found[0] ) );
	}

	public function demand_allowed( string $name ): void {
		// A rotated log, such as error.log.1 or app.log.2026-01-31, is a log.
		$name = (string) preg_replace( '/\.log[.-][\d-]+$/D', '.log', strtolower( $name ) );
		foreach ( $this->allowed() as $extension ) {
			if ( str_ends_with( $name, ".{$extension}" ) ) {
				return;
			}
		}

		throw new Failure( 'oforum_file_type_refused', $this->explain( pathinfo( $name, PATHINFO_EXTENSION ) ), 415, array( 'allowed' => $this->allowed() ) );
	}

	private function explain( string $extension ): string {
		if ( in_array( $extension, array( 'jpg', 'jpeg', 'png', 'gif', 'webp' ), true ) && $this->settings->get( 'of_images_enabled' ) ) {
			return __( 'That is an image. Add it as an image, not as a file.', 'oforum' );
		}
		$cause = '' === $extension
			? __( 'That file’s name has no extension, so its type is unknown.', 'oforum' )
			/* translators: %s: an extension, such as exe. */
			: sprintf( __( 'This forum does not take .%s files.', 'oforum' ), $extension );

		/* translators: %s: a list of extensions. */
		return $cause . ' ' . sprintf( __( 'It takes these types: %s.', 'oforum' ), implode( ', ', $this->allowed() ) );
	}
}
