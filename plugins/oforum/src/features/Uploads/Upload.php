<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Content\ImageTag;

/**
 * An image or an attached file, without its bytes.
 *
 * @internal
 */
final class Upload {
	/** Bytes are stored and sent in pieces of this size. In base64 it stays under the smallest usual max_allowed_packet, 1 MB. */
	public const PIECE_BYTES = 600000;

	public string $key;
	public int $user_id;
	/** 0 until a post shows it. */
	public int $post_id;
	/** Empty for a file. */
	public string $mime;
	/** Empty for an image. */
	public string $name;
	public int $size;
	/** 0 for a file, and for an image of release 1.0.0 that has not been measured yet. */
	public int $width;
	public int $height;
	/** What encrypts it in the uploads folder, in hexadecimal. */
	public string $secret;
	public bool $in_folder;
	public string $created_at;

	/** @param array<string, mixed> $row Of the table `of_images`. */
	public function __construct( array $row ) {
		$this->key        = (string) $row['image_key'];
		$this->user_id    = (int) $row['user_id'];
		$this->post_id    = (int) $row['post_id'];
		$this->mime       = (string) $row['mime'];
		$this->name       = (string) $row['name'];
		$this->size       = (int) $row['bytes'];
		$this->width      = (int) $row['width'];
		$this->height     = (int) $row['height'];
		$this->secret     = (string) $row['secret'];
		$this->in_folder  = (bool) $row['in_folder'];
		$this->created_at = (string) $row['created_at'];
	}

	public function is_image(): bool {
		return '' !== $this->mime;
	}

	/** The address that posts store. It goes through WordPress, and so works for everyone who may see the upload. */
	public function url(): string {
		return $this->is_image() ? ImageTag::url( $this->key ) : FileLink::url( $this->key );
	}

	public function is_shown_in( string $html ): bool {
		return in_array( $this->key, $this->is_image() ? ImageTag::keys( $html ) : FileLink::keys( $html ), true );
	}

	public function piece_count(): int {
		return (int) ceil( $this->size / self::PIECE_BYTES );
	}
}
