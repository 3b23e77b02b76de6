<?php
/**
 * The HTML part of a notification or a digest. Mail programs want their styles inline.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_heading_style = 'margin:16px 0 4px;padding-top:16px;border-top:1px solid #e4e4e7;font-size:16px';
$of_button_style  = 'display:inline-block;padding:10px 20px;border-radius:8px;background:#18181b;color:#fff;font-weight:600;text-decoration:none';
/* translators: %s: a number. */
$of_more = sprintf( __( 'And %s more', 'oforum' ), number_format_i18n( $args['more'] ) );
?>
<!DOCTYPE html>
<html <?php language_attributes(); ?>>
<head>
<meta charset="UTF-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title><?php echo esc_textarea( $args['title'] ); ?></title>
<style>
pre{overflow:auto;padding:12px;background:#f4f4f5}
blockquote{margin:0;padding:0 14px;border-inline-start:3px solid #d4d4d8}
table{border-collapse:collapse;border-color:#d4d4d8}
td p,th p,li p{margin:0}
.of-tasks{padding:0;list-style:none}
</style>
</head>
<body style="margin:0;padding:24px 12px;background:#f4f4f5;color:#18181b;font:16px/1.55 system-ui,-apple-system,'Segoe UI',sans-serif">
<div style="max-width:600px;margin:0 auto;overflow-wrap:anywhere">
<p style="margin:0 0 12px;color:#52525b;font-weight:600"><?php echo esc_textarea( $args['site'] ); ?></p>
<div style="padding:24px;border-radius:12px;background:#fff">
<h1 style="margin:0 0 12px;font-size:20px;line-height:1.3"><?php echo esc_textarea( $args['title'] ); ?></h1>
<?php foreach ( $args['items'] as $of_item ) : ?>
	<?php if ( $args['is_digest'] ) : ?>
		<?php $of_url = '' === $of_item['url'] ? $args['notifications_url'] : $of_item['url']; ?>
<h2 style="<?php echo esc_attr( $of_heading_style ); ?>">
	<a style="color:#18181b" href="<?php echo esc_url( $of_url ); ?>"><?php echo esc_textarea( $of_item['headline'] ); ?></a>
</h2>
	<?php endif; ?>
<div dir="auto"><?php echo $of_item['html']; // phpcs:ignore WordPress.Security.EscapeOutput -- A sanitised post, or escaped text. ?></div>
	<?php if ( ! $args['is_digest'] && '' !== $of_item['url'] ) : ?>
<p style="margin:20px 0 0">
	<a style="<?php echo esc_attr( $of_button_style ); ?>"
		href="<?php echo esc_url( $of_item['url'] ); ?>"><?php esc_html_e( 'Open in the forum', 'oforum' ); ?></a>
</p>
	<?php endif; ?>
<?php endforeach; ?>
<?php if ( $args['more'] ) : ?>
<p><a style="color:#18181b" href="<?php echo esc_url( $args['notifications_url'] ); ?>"><?php echo esc_html( $of_more ); ?></a></p>
<?php endif; ?>
</div>
<?php if ( $args['unsubscribe_url'] ) : ?>
<p style="color:#52525b;font-size:13px">
<a style="color:#52525b" href="<?php echo esc_url( $args['unsubscribe_url'] ); ?>"><?php echo esc_html( $args['unsubscribe_label'] ); ?></a> ·
<a style="color:#52525b" href="<?php echo esc_url( $args['settings_url'] ); ?>"><?php esc_html_e( 'Manage your subscriptions', 'oforum' ); ?></a>
</p>
<?php endif; ?>
</div>
</body>
</html>
