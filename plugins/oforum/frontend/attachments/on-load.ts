import './attachments.css';
